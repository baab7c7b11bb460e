package org.plugininventory.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plugininventory.internal.cli.TestStudio.GLUE;
import static org.plugininventory.internal.cli.TestStudio.HAZE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.testing.TextSessions;

/** No report shows a chain that does not exist, as one of two tracks called Vocal would be. */
class ChainsTest {
  @TempDir Path home;

  @BeforeEach
  void makeSong() throws IOException {
    TestStudio studio = new TestStudio(home);
    byte[] project =
        TextSessions.reaper(
            List.of(
                new PluginInstance(GLUE, "Vocal", false),
                new PluginInstance(GLUE, "Twin", false),
                new PluginInstance(HAZE, "Twin", false),
                new PluginInstance(HAZE, "Bass", false)));
    studio.disk.file("songs/one.rpp", new String(project, UTF_8).replace("Twin", "Vocal"));
    studio.install(GLUE);
    studio.install(HAZE);
  }

  @Test
  void whereAPluginIsUsed() {
    assertThat(Run.in(home, "where", "Glue", "songs").out())
        .contains("one.rpp: Vocal (1 of 2), Vocal (2 of 2)");
    assertThat(Run.in(home, "where", "Haze", "songs").out())
        .contains("one.rpp: Vocal (2 of 2), Bass");
  }

  @Test
  void whatToPrintBeforeAVendorGoes() {
    assertThat(Run.in(home, "songs", "--plugin-dir", "plugins", "--without", "Haze", "-v").out())
        .contains("Vocal (2 of 2), Bass: Haze");
  }

  @Test
  void thePageInACopy() throws IOException {
    assertThat(Run.in(home, "collect", "songs", "-o", "copy").status()).isZero();
    assertThat(Files.readString(home.resolve("copy/About this copy.txt")))
        .containsSubsequence("Vocal (1 of 2)", "Glue", "Vocal (2 of 2)", "Glue", "Haze", "Bass");
  }

  @Test
  void inputAndTakeEffectsAreNoPartOfTheChain() throws IOException {
    String effect = "BYPASS 0 0 0\n<VST \"VST: %s (Acme)\" %1$s.so 0 \"\" %d\n>\n";
    String song =
        "<REAPER_PROJECT 0.1\n<TRACK\nNAME Vox\n<FXCHAIN\n%s%s>\n<FXCHAIN_REC\n%s>\n<ITEM\n<TAKEFX\n%s>\n>\n<ITEM\n<TAKEFX\n%s>\n>\n>\n>\n"
            .formatted(
                Stream.of("Comp", "Hall", "Tuner", "Pitch", "Fuzz")
                    .map(name -> effect.formatted(name, name.hashCode()))
                    .toArray());
    new TestStudio(home).disk.file("takes/a.rpp", song);
    for (int run = 0; run < 2; run++) {
      assertThat(Run.in(home, "handoff", "takes").out())
          .contains("- Vox: Comp > Hall\n- Vox (input): Tuner\n- Vox (clips): Pitch, Fuzz\n");
    }
    assertThat(
            Run.in(home, "handoff", "takes", "--format", "json").json().findValuesAsText("stage"))
        .containsExactly("chain", "chain", "input", "clip", "clip");
  }

  @Test
  void theDatabase() throws SQLException {
    Run.in(home, "songs", "-o", "a.sqlite");
    String tracks =
        "SELECT DISTINCT track || ifnull(namesake, '') AS name FROM instances ORDER BY 1";
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + home + "/a.sqlite");
        Statement query = database.createStatement();
        ResultSet row = query.executeQuery("SELECT group_concat(name) FROM (" + tracks + ")")) {
      assertThat(row.getString(1)).isEqualTo("Bass,Vocal1,Vocal2");
    }
  }
}
