package org.plugininventory.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.scan.walk.Found;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;

/** No real session, cut short anywhere, gives a shorter list that is called complete. */
class CorpusCutsIT {

  private static final int NEAR_EACH_END = 3;

  @ParameterizedTest
  @CsvSource({
    "studio-one, 100",
    "live, 10",
    "reaper, 200",
    "dawproject, 200",
    "ardour, 20",
    "fl-studio, 100",
    "cubase, 100",
    "logic, 100",
    "bitwig, 100",
    "pro-tools, 200",
    "cases/hosts, 20"
  })
  void aCutGivesTheFullAnswerOrOwnsUp(String daw, int spread) throws IOException {
    List<Found> sessions =
        Reading.sessionsIn(Places.shared(daw.contains("/") ? daw : "corpus/" + daw));
    assertThat(sessions).hasSizeGreaterThanOrEqualTo(5);
    for (Found session : sessions) {
      byte[] bytes = Files.readAllBytes(session.candidate().data());
      Contents whole = Reading.of(session.reader(), bytes);
      for (int length : cuts(bytes.length, spread)) {
        Contents cut = Reading.of(session.reader(), Arrays.copyOf(bytes, length));
        String place = session.candidate().data() + " cut at " + length;
        if (!cut.isSession()) {
          // Before its first marks, a .bak looks like any other program's.
          assertThat(length).as(place).isLessThan(1024);
        } else if (cut.read() == ReadState.COMPLETE) {
          assertThat(cut.instances()).as(place).isEqualTo(whole.instances());
          if (cut.media().read() == MediaRead.COMPLETE) {
            assertThat(cut.media()).as(place).isEqualTo(whole.media());
          }
        } else {
          assertThat(cut.reasons())
              .map(Cause::toString)
              .as(place)
              .isNotEmpty()
              .noneMatch(cause -> cause.contains("not as expected"));
        }
      }
    }
  }

  private static int[] cuts(int length, int spread) {
    IntStream ends =
        IntStream.range(0, NEAR_EACH_END)
            .flatMap(i -> IntStream.of(i * i * i, length - 1 - i * i * i));
    return IntStream.concat(ends, new Random(length).ints(spread, 0, length))
        .filter(at -> at >= 0 && at < length)
        .toArray();
  }
}
