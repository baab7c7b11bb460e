package org.plugininventory.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;
import org.plugininventory.testing.Places;

/** Real sessions give every row of their media.tsv, and nothing more. */
class CorpusMediaIT extends SessionScanFixture {
  private static final String ANY = "-";

  /** The metronome of this project names two samples, which its table lacks. */
  private static final Map<String, List<String>> NOT_IN_THE_TABLES =
      Map.of(
          "reaper",
          List.of(
              "reaper-16.rpp\t4c#.wav\tpool\texternal", "reaper-16.rpp\t4d.wav\tpool\texternal"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "studio-one",
        "reaper",
        "live",
        "ardour",
        "dawproject",
        "fl-studio",
        "cubase",
        "logic",
        "pro-tools",
        "bitwig"
      })
  void findsExactlyTheExpectedFiles(String daw) throws IOException {
    Path corpus = Places.shared("corpus/" + daw);
    List<List<String>> found = new ArrayList<>();
    for (Session session : scan(corpus).sessions()) {
      // The tables leave out Max devices, and the backups inside a bundle.
      if (!session.path().contains("/")) {
        assertThat(session.media().causes()).as(session.path()).isEmpty();
        assertThat(session.media().read()).as(session.path()).isEqualTo(MediaRead.COMPLETE);
        session.media().files().stream()
            .filter(
                file -> file.kind() != MediaRef.Kind.DEVICE && !isFromUnlistedState(file, session))
            .forEach(
                file ->
                    found.add(
                        List.of(
                            session.path(),
                            nfc(file.name()),
                            file.role().key(),
                            file.origin().key())));
      }
    }
    List<String> differences = new ArrayList<>();
    List<String> lines = new ArrayList<>(Files.readAllLines(corpus.resolve("media.tsv")));
    lines.addAll(NOT_IN_THE_TABLES.getOrDefault(daw, List.of()));
    for (String line : lines.subList(1, lines.size())) {
      List<String> row = List.of(nfc(line).split("\t", -1));
      found.stream()
          .filter(file -> fits(row, file))
          .findFirst()
          .ifPresentOrElse(found::remove, () -> differences.add("not found: " + row));
    }
    found.forEach(file -> differences.add("not expected: " + file));
    assertThat(differences).isEmpty();
  }

  /** The tables leave out what other makers' plugins load. */
  private static boolean isFromUnlistedState(MediaRef file, Session session) {
    String loader = file.use().loadedBy();
    return loader != null
        && session.instances().stream().anyMatch(one -> one.plugin().name().equals(loader));
  }

  private static boolean fits(List<String> row, List<String> file) {
    return IntStream.range(0, file.size())
        .allMatch(i -> row.get(i).equals(ANY) || row.get(i).equals(file.get(i)));
  }

  private static String nfc(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
