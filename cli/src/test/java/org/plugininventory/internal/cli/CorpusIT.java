package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.testing.Places;

/** Real sessions give every row of their expected.tsv, and nothing more. */
class CorpusIT {
  @ParameterizedTest
  @ValueSource(strings = {"60", "80", "120"})
  void theReportOnAllOfItAgainstALargeRealMachineFitsInSixtyLines(
      String columns, @TempDir Path home) throws IOException {
    List<Map<String, String>> installed =
        Files.readAllLines(Places.shared("benchmark").resolve("machines/13.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .map(
                row ->
                    row[1].equals("-")
                        ? Map.of("format", row[0], "name", row[2])
                        : Map.of("format", row[0], "id", row[1], "name", row[2]))
            .toList();
    new ObjectMapper()
        .writeValue(
            home.resolve("13.json").toFile(),
            Map.of(
                "schemaVersion",
                1,
                "machine",
                Map.of("os", "macos", "cpu", "x86_64"),
                "installed",
                installed));
    String text =
        Run.with(
                home,
                Map.of("COLUMNS", columns),
                "",
                Places.shared("corpus"),
                "--machine",
                "13.json")
            .out();
    assertThat(text.lines()).hasSizeBetween(30, 60);
    assertThat(text)
        .startsWith("To do: ")
        .containsSubsequence(
            "  1. ",
            "  4. ",
            "Run collect",
            "--todo",
            "Missing: ",
            "Matched: ",
            "Unused",
            "songs are ready")
        .doesNotContain("unknown place");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "studio-one",
        "live",
        "reaper",
        "fl-studio",
        "cubase",
        "logic",
        "bitwig",
        "pro-tools",
        "dawproject",
        "ardour"
      })
  void findsExactlyTheExpectedPlugins(String daw, @TempDir Path home) throws IOException {
    Path corpus = Places.shared("corpus/" + daw);
    JsonNode report =
        Run.in(home, corpus, "--no-default-dirs", "--no-cache", "--format", "json").json();

    Map<String, JsonNode> found = new TreeMap<>();
    Set<String> sessions = new TreeSet<>();
    for (JsonNode session : report.get("sessions")) {
      String path = session.get("path").asText();
      sessions.add(path.split("/", -1)[0]);
      assertThat(session.get("read").asText()).as(path).isEqualTo("complete");
      assertThat(session.get("daw").asText()).isEqualTo(daw);
      if (path.contains("/")) {
        continue; // The expected results leave out the backups inside a bundle.
      }
      for (JsonNode plugin : session.get("plugins")) {
        String key =
            String.join(
                "\t",
                path,
                plugin.get("format").asText(),
                plugin.get("id").asText("-"),
                plugin.get("name").asText());
        assertThat(found.put(key, plugin)).as(key).isNull();
      }
    }
    Map<String, String[]> expected = new TreeMap<>();
    rows(corpus.resolve("expected.tsv")).stream()
        .map(CorpusIT::corrected)
        .forEach(row -> expected.put(String.join("\t", Arrays.copyOf(row, 4)), row));

    assertThat(found.keySet()).containsExactlyElementsOf(expected.keySet());
    expected.forEach(
        (key, row) -> {
          if (!row[4].equals("-")) {
            assertThat(found.get(key).get("vendor").asText()).as(key).isEqualTo(row[4]);
          }
          if (!row[5].equals("-")) {
            assertThat(found.get(key).get("instances").asText()).as(key).isEqualTo(row[5]);
          }
        });
    assertThat(sessions)
        .containsAll(
            rows(corpus.resolve("manifest.tsv")).stream()
                .map(row -> row[0].split("/", -1)[0])
                .toList());
  }

  /** These states of Sylenth1 end with the mark of JUCE's VST3 wrapper. */
  private static String[] corrected(String[] row) {
    if (Set.of("cb-01.cpr", "cb-02.cpr", "cb-04.cpr").contains(row[0])
        && row[3].equals("Sylenth1")) {
      row[1] = "VST3";
      row[2] = "56535473796C3173796C656E74683100";
    }
    return row;
  }

  private static List<String[]> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }
}
