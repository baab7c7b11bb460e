package org.plugininventory.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plugininventory.internal.reader.unread.UnreadDawReader;
import org.plugininventory.internal.scan.Readers;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;
import org.plugininventory.testing.Samples;

/** What holds for every registered reader. A new reader is covered once it has a sample. */
class ReaderContractTest {
  static Stream<Named<SessionReader>> readers() {
    return Readers.all().stream()
        .filter(reader -> !(reader instanceof UnreadDawReader))
        .map(reader -> Named.of(Reading.keyOf(reader), reader));
  }

  @ParameterizedTest
  @MethodSource("readers")
  void itsSamplesAreReadInFullAndHaveTheDeclaredMagic(SessionReader reader) throws IOException {
    assertThat(Samples.of(reader)).isNotEmpty();
    for (Path sample : Samples.of(reader)) {
      byte[] bytes = Files.readAllBytes(sample);
      assertThat(Reading.of(reader, bytes).read()).as("%s", sample).isEqualTo(ReadState.COMPLETE);
      assertThat(reader.format().recognises(Arrays.copyOf(bytes, 512))).as("%s", sample).isTrue();
      assertThat(Readers.isSessionPath(sample)).as("%s", sample).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void aReportIsNotTakenForItsFormat(SessionReader reader) throws IOException {
    for (String ending : List.of("json", "csv", "md", "txt")) {
      byte[] report = Files.readAllBytes(Places.testdata("golden/demo." + ending));
      assertThat(reader.format().recognises(Arrays.copyOf(report, 512))).isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void noCutGivesACompleteReadWithFewerPlugins(SessionReader reader) throws IOException {
    // A chain has no closing line, so a cut between two of its plugins cannot be seen.
    for (Path sample :
        Samples.of(reader).stream()
            .filter(file -> !file.toString().endsWith(".RfxChain"))
            .toList()) {
      byte[] whole = Files.readAllBytes(sample);
      Contents expected = Reading.of(reader, whole);
      for (int length = 0; length < whole.length; length += 1 + whole.length / 200) {
        Contents cut = Reading.of(reader, Arrays.copyOf(whole, length));
        if (cut.isSession() && cut.read() == ReadState.COMPLETE) {
          assertThat(cut.instances())
              .as("%s cut at %d", sample, length)
              .isEqualTo(expected.instances());
        }
      }
    }
  }
}
