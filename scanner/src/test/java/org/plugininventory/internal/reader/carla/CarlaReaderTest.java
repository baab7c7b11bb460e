package org.plugininventory.internal.reader.carla;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Reading;

class CarlaReaderTest {
  @Test
  void listsPluginsAndTheFilesThatItsPlayersLoad() throws IOException {
    Contents rack = Reading.of(new CarlaReader(), Packing.sample("carla/Harbour.carxp"));
    assertThat(Reading.lines(rack))
        .containsExactly(
            "VST2|4D6F7468|Moth Synth|-|-", "LV2|urn:example:cavern|Cavern|-|-|bypassed");
    assertThat(rack.instances()).allMatch(one -> one.hostedBy() == null);
    assertThat(Reading.mediaLines(rack.media())).containsExactly("gulls.wav|used|external|/sounds");
  }

  @Test
  void otherXmlFails() {
    assertThat(Reading.of(new CarlaReader(), "<a/>".getBytes(UTF_8)).reasons())
        .map(Cause::toString)
        .containsExactly("it is not a Carla project");
  }
}
