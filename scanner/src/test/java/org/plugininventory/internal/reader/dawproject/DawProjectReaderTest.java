package org.plugininventory.internal.reader.dawproject;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Claims;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Reading;

class DawProjectReaderTest {
  private final DawProjectReader reader = new DawProjectReader();

  @Test
  void findsPluginsInNestedTracks() throws IOException {
    Contents export = Reading.of(reader, Packing.sample("dawproject/Harbour.dawproject"));
    assertThat(Reading.lines(export))
        .containsExactly(
            "VST3|AAAAAAAABBBBCCCCDDDDEEEEEEEEEEEE|Drift|Acme|Café “lead”",
            "VST2|54617065|Tape|-|Café “lead”|bypassed",
            "CLAP|com.acme.fuzz|Fuzz|-|Café “lead”|bypassed",
            "VST3|11111111222233334444555555555555|Glass EQ|-|Group",
            "AU|aufx:Hal :Acme|Hall|-|Group",
            "UNKNOWN|-|Newcomer|-|Group");
    assertThat(export.read()).isEqualTo(ReadState.COMPLETE);
    assertThat(export.application() + " " + export.dawVersion()).isEqualTo("Bitwig Studio 5.3");
  }

  @Test
  void anUnknownLayoutIsNotComplete() throws IOException {
    assertThat(Reading.of(reader, Packing.zip(Map.of("project.json", new byte[1]))).reasons())
        .map(Cause::toString)
        .containsExactly("the archive has no project.xml");
    byte[] other =
        Packing.zip(Map.of("project.xml", "<Project><Parts/></Project>".getBytes(UTF_8)));
    assertThat(Reading.of(reader, other).read()).isEqualTo(ReadState.PARTIAL);
  }

  @Test
  void claimsOnlyItsOwnEnding() {
    assertThat(Claims.of(reader, "A.DAWproject")).isEqualTo("song");
    assertThat(Claims.of(reader, "A.project")).isEqualTo("none");
  }
}
