package org.plugininventory.internal.reader.bitwig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.io.Allowance;
import org.plugininventory.internal.io.Input;

class SavedStatesTest {
  @Test
  void aZipThatIsCutShortIsReadOnceForAllPlugins() throws IOException {
    byte[] project = Arrays.copyOf(new byte[] {0, 'P', 'K', 3, 4}, 1001);
    AtomicLong bytesRead = new AtomicLong();
    SeekableByteChannel counting =
        new SeekableInMemoryByteChannel(project) {
          @Override
          public int read(ByteBuffer target) throws IOException {
            int count = super.read(target);
            bytesRead.addAndGet(count);
            return count;
          }
        };
    try (Input file = Input.over(counting, Allowance.unlimited())) {
      SavedStates states = new SavedStates(file, 1);
      assertThatIOException().isThrownBy(() -> states.named("a").head(10));
      assertThatIOException().isThrownBy(() -> states.named("b").head(10));
    }
    assertThat(bytesRead).hasValue(1000);
  }
}
