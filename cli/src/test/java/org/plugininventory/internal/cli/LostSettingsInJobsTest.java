package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.internal.transfer.plan.CopyPlan;

/** Every job says that the settings which Ardour saved for a plugin are gone. */
class LostSettingsInJobsTest {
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
  void aCopyAndItsPageSayIt() throws IOException {
    Run run = Run.in(home, "collect", "A", "-o", "copy", "--no-default-dirs");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("A.ardour: Bells", "1 song lacks plugins' saved");
    assertThat(home.resolve("copy/" + CopyPlan.PAGE)).content().contains("A.ardour: Bells");
    JsonNode plan =
        Run.in(
                home,
                "collect",
                "A",
                "-o",
                "b",
                "--no-default-dirs",
                "--dry-run",
                "--format",
                "json")
            .json();
    assertThat(plan.get("complete").asBoolean()).isFalse();
    assertThat(plan.at("/settingsLost/0/plugins/0").asText()).isEqualTo("Bells");
  }

  @Test
  void soDoesACopyThatLeavesThemBehind() throws IOException {
    studio.disk.file("elsewhere/8/state1/state.ttl", "<urn:a> <urn:b> <urn:c> .");
    Files.createSymbolicLink(home.resolve("A/plugins"), home.resolve("elsewhere"));
    Run run = Run.in(home, "collect", "A", "-o", "copy", "--no-default-dirs");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("A.ardour: Bells");
  }

  @Test
  void checksumsAreIncomplete() {
    assertThat(Run.in(home, "checksums", "A", "-o", "sums").status()).isEqualTo(2);
    assertThat(home.resolve("sums"))
        .content()
        .startsWith("# INCOMPLETE")
        .contains("of Bells are gone");
  }

  @Test
  void relinkGivesNoAllClear() {
    Run run = Run.in(home, "relink", "A");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("A.ardour: Bells", "saved settings are lost");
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
