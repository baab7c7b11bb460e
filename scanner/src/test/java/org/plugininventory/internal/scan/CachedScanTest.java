package org.plugininventory.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Songs;
import org.plugininventory.testing.SpecialFiles;

class CachedScanTest extends SessionScanFixture {
  private final AtomicInteger reads = new AtomicInteger();

  /** Scans with the cache, compares with a fresh scan, and gives the number of files read. */
  private int readsOfACorrectScan() {
    reads.set(0);
    Caches cache = Caches.of(environment());
    assertThat(scan(WatchedReader.all(reads::incrementAndGet), cache, Progress.NONE, songs))
        .isEqualTo(scan(songs));
    return reads.get();
  }

  private Path cacheFile() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve(".cache/plugin-inventory"))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("sessions"))
          .findFirst()
          .orElseThrow();
    }
  }

  @Test
  void aWarmScanReadsNoSessionOfAnyDaw() throws IOException {
    Path samples = Places.testdata("samples");
    try (Stream<Path> files = Files.walk(samples)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        disk.file(samples.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    disk.file("no session.bak", "text");
    assertThat(readsOfACorrectScan()).isGreaterThan(10);
    assertThat(readsOfACorrectScan()).isZero();
  }

  @Test
  void theRealSessionsComeBackAsTheyWereRead() {
    songs = Places.shared("corpus");
    assertThat(readsOfACorrectScan()).isGreaterThan(100);
    assertThat(readsOfACorrectScan())
        .isEqualTo(
            scan(songs).sessions().stream()
                .filter(one -> one.read() != ReadState.COMPLETE)
                .count());
  }

  @Test
  void thePluginsOfARealSongTakeLittleRoom() throws IOException {
    songs = Places.shared("corpus/studio-one");
    int read = readsOfACorrectScan();
    assertThat(Files.size(cacheFile()) / read).isLessThan(600);
  }

  @Test
  void onlyWhatChangedIsReadAgain() throws IOException {
    song("a.song");
    disk.file("b.logicx" + LOGIC_DATA, Songs.logic("Bell"));
    readsOfACorrectScan();
    disk.file("b.logicx" + LOGIC_DATA, Songs.logic("Gong"));
    assertThat(readsOfACorrectScan()).isOne();
  }

  @Test
  void failuresAreReadAgain() throws IOException {
    disk.file("failed.song", "PK");
    byte[] whole = Songs.reaper("Bell");
    disk.file("partial.rpp", Arrays.copyOf(whole, whole.length - 3));
    assertThat(readsOfACorrectScan()).isEqualTo(2);
    assertThat(readsOfACorrectScan()).isEqualTo(2);
  }

  @Test
  void aFileThatCouldBeSavedAgainWithTheSameTimesIsNotKept() throws IOException {
    clock = Clock.fixed(Files.getLastModifiedTime(song("a.song")).toInstant(), ZoneOffset.UTC);
    assertThat(readsOfACorrectScan()).isOne();
    assertThat(readsOfACorrectScan()).isOne();
  }

  @Test
  void aCacheThatIsCutOrAlteredAnywhereIsIgnoredAndMended() throws IOException {
    song("a.song");
    readsOfACorrectScan();
    byte[] whole = Files.readAllBytes(cacheFile());
    for (int at = 0; at < whole.length; at += 11) {
      byte[] altered = whole.clone();
      altered[at] ^= 1;
      for (byte[] damaged : List.of(altered, Arrays.copyOf(whole, at))) {
        Files.write(cacheFile(), damaged);
        assertThat(readsOfACorrectScan()).isOne();
      }
    }
    assertThat(readsOfACorrectScan()).isZero();
  }

  @Test
  void aPipeInTheCachesPlaceIsNotOpened() throws Exception {
    song("a.song");
    readsOfACorrectScan();
    Path file = cacheFile();
    Files.delete(file);
    SpecialFiles.fifo(file);
    assertThat(readsOfACorrectScan()).isOne();
  }

  @Test
  void aCacheFolderThatCannotBeMadeIsDoneWithout() throws IOException {
    song("a.song");
    Files.writeString(home.resolve(".cache"), "a file");
    assertThat(readsOfACorrectScan()).isOne();
    assertThat(readsOfACorrectScan()).isOne();
  }
}
