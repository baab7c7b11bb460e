package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every job says that the settings which Ardour saved for a plugin are gone. */
class LostSettingsTest {
  private static final String SESSION =
      """
      <Session version="7003"><Sources/><Regions/><Playlists/><Routes><Route name="Keys">
      <Processor id="8" name="Bells" type="lv2" unique-id="urn:bells"><lv2 state-dir="state1"/></Processor>
      </Route></Routes></Session>
      """;

  @TempDir Path home;
  TestStudio studio;

  @BeforeEach
  void makeSong() throws IOException {
    studio = new TestStudio(home);
    studio.disk.file("A/A.ardour", SESSION);
  }

  @Test
  void theHandoffAsksForTheirFolder() {
    for (Run run :
        List.of(
            Run.in(home, "handoff", "A"),
            Run.in(home, "handoff", "A", "--here", "--no-default-dirs"))) {
      assertThat(run.out()).contains("settings of Bells are gone", "\"plugins\"");
    }
  }
}
