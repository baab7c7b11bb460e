package org.plugininventory.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.reader.bitwig.BitwigReader;
import org.plugininventory.internal.reader.cubase.CubaseReader;
import org.plugininventory.internal.reader.flstudio.FlStudioReader;
import org.plugininventory.internal.reader.logic.LogicReader;
import org.plugininventory.internal.reader.protools.ProToolsReader;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.BinarySamples;
import org.plugininventory.testing.Reading;

/** What all readers of binary sessions must hold to. */
class BinaryReadersTest {
  static Stream<Arguments> samples() {
    return Stream.of(
        Arguments.of("fl-studio/Sample.flp", new FlStudioReader()),
        Arguments.of("cubase/Sample.cpr", new CubaseReader()),
        Arguments.of("logic/Sample.logicx/Alternatives/000/ProjectData", new LogicReader()),
        Arguments.of("bitwig/Sample.bwproject", new BitwigReader()),
        Arguments.of("pro-tools/Sample.ptx", new ProToolsReader()));
  }

  @Test
  void samplesAreWhatTheBuildersMake() throws IOException {
    for (var file : BinarySamples.files().entrySet()) {
      assertThat(BinarySamples.read(file.getKey())).as(file.getKey()).isEqualTo(file.getValue());
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void everyCutIsNoticed(String path, SessionReader reader) throws IOException {
    byte[] whole = BinarySamples.read(path);
    assertThat(Reading.of(reader, whole).read()).isEqualTo(ReadState.COMPLETE);
    for (int length = 0; length < whole.length; length++) {
      Contents cut = Reading.of(reader, Arrays.copyOf(whole, length));
      assertThat(cut.isSession()).as("cut at %d", length).isTrue();
      assertThat(cut.reasons())
          .map(Cause::toString)
          .as("cut at %d", length)
          .contains(length == 0 ? "the file is empty" : "the file ends early");
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void lengthsThatLieEndInAPlainCause(String path, SessionReader reader) throws IOException {
    byte[] whole = BinarySamples.read(path);
    Random random = new Random(7);
    int noticed = 0;
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      Arrays.fill(damaged, at, Math.min(whole.length, at + 1 + random.nextInt(8)), (byte) 0xFF);
      damaged[at] = (byte) (random.nextBoolean() ? 0x7F : 0xFF);
      List<String> causes =
          Reading.of(reader, damaged).reasons().stream().map(Cause::toString).toList();
      assertThat(causes)
          .as("damage at %d", at)
          .noneMatch(cause -> cause.contains("not as expected") || cause.contains("memory"));
      noticed += causes.size();
    }
    assertThat(noticed).isPositive();
  }
}
