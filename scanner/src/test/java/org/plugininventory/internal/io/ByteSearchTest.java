package org.plugininventory.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ByteSearchTest {
  @Test
  void findsWhatALookAtEachByteFinds() {
    Random random = new Random(22);
    for (int round = 0; round < 300; round++) {
      byte[] bytes = new byte[random.nextInt(round < 200 ? 40 : 20_000) + 1];
      for (int left = random.nextInt(bytes.length); left > 0; left--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      int end = random.nextInt(bytes.length + 1);
      int from = random.nextInt(end + 1);
      ByteSearch search = new ByteSearch(bytes, end);
      List<Integer> found = new ArrayList<>();
      for (int at = from; (at = search.next(at, 'x', 0x1F)) < end; at++) {
        found.add(at);
      }
      assertThat(found)
          .isEqualTo(
              IntStream.range(from, end)
                  .filter(at -> bytes[at] == 'x' || bytes[at] == 0x1F)
                  .boxed()
                  .toList());
    }
  }
}
