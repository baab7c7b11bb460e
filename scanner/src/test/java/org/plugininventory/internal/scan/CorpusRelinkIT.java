package org.plugininventory.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.QtStream;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.scan.walk.Found;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.Daw;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaRef.Origin;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;

/** Every real session of a rewritten format is relinked there and back. */
class CorpusRelinkIT {
  /** What docs/guide/rewriting.md says may differ: the spelling of a path, never anything else. */
  private static final Map<Daw, String> SPELLING =
      Map.of(
          Daw.LIVE,
              "(?s)<(HasRelativePath|RelativePathType|RelativePath|Path) Value=\"[^\"]*\"|<RelativePath( />|>.*?</RelativePath>)|<Data>[^<]*</Data>",
          Daw.REAPER, "(?m)^\\s*FILE .*|(?<=reasamplomatic)[^>]*>?[^>]*>",
          Daw.STUDIO_ONE, " url=\"file:[^\"]*\"",
          Daw.ARDOUR, "<Source [^>]*>",
          Daw.LMMS, "(src|userwavefile\\d?)=\"[^\"]*\"",
          Daw.WAVEFORM, "source=\"[^\"]*\"");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "corpus/live",
        "corpus/reaper",
        "corpus/studio-one",
        "corpus/ardour",
        "corpus/dawproject",
        "corpus/fl-studio",
        "cases/hosts"
      })
  void thereAndBack(String corpus) throws Exception {
    int tried = 0;
    for (Found found : Reading.sessionsIn(Places.shared(corpus))) {
      Path original = found.data().path();
      Contents before = Reading.of(found.reader(), original);
      if (found.reader().relinker() == null
          || before.read() != ReadState.COMPLETE
          || before.media().read() != MediaRead.COMPLETE) {
        continue;
      }
      tried++;
      assertThat(documentOf(relinked(original, Map.of(), "same")))
          .as(original.toString())
          .isEqualTo(documentOf(original));
      List<MediaRef> files =
          Reading.placed(found.reader(), found.candidate(), before.media()).files().stream()
              .filter(file -> file.origin() == Origin.PROJECT || file.origin() == Origin.EXTERNAL)
              .toList();
      Map<String, NewPlace> there = new HashMap<>();
      files.forEach(
          file ->
              there.put(
                  file.path(),
                  new NewPlace(
                      file.name(),
                      "../Thère & back/" + there.size(),
                      null,
                      "/Thère & back/" + there.size(),
                      null)));
      Path moved = relinked(original, there, "there");
      Map<String, NewPlace> back = new HashMap<>();
      for (MediaRef now : Reading.of(found.reader(), moved).media().files()) {
        files.stream()
            .filter(file -> now.path().equals(there.get(file.path()).wholePath()))
            .forEach(file -> back.put(now.path(), formerPlace(file)));
      }
      Path returned = relinked(moved, back, "back");
      Daw daw = found.candidate().daw();
      if (daw == Daw.FL_STUDIO) {
        assertThat(eventsBesideSamples(returned))
            .as(original.toString())
            .isEqualTo(eventsBesideSamples(original));
      } else {
        String spelling = SPELLING.getOrDefault(daw, "$^");
        assertThat(
                documentOf(returned)
                    .replaceAll(spelling, "")
                    .equals(documentOf(original).replaceAll(spelling, "")))
            .as(original.toString())
            .isTrue();
      }
      assertThat(Reading.of(found.reader(), returned).media().files())
          .as(original.toString())
          .map(MediaRef::name)
          .isSubsetOf(before.media().files().stream().map(MediaRef::name).toList());
    }
    assertThat(tried).isGreaterThanOrEqualTo(4);
  }

  private static NewPlace formerPlace(MediaRef file) {
    MediaPath written = MediaPath.of(file.path());
    String first = file.folders().isEmpty() ? written.folder() : file.folders().get(0);
    boolean own =
        file.origin() == Origin.PROJECT
            && !MediaPath.isAbsolute(first)
            && !first.contains(MediaRef.ANY);
    return new NewPlace(
        file.name(),
        own ? first : null,
        own ? first : null,
        written.isAbsolute() || !own ? written.folder() : "/" + first,
        null);
  }

  /**
   * The way there must read back. The way back may lead to a path that only the DAW can resolve.
   */
  private Path relinked(Path session, Map<String, NewPlace> places, String step) throws Exception {
    Path copy = Files.createDirectories(folder.resolve(step)).resolve(session.getFileName());
    SessionCopy rewriting = new SessionCopy(Location.of(session), places);
    try (OutputStream out = Files.newOutputStream(copy)) {
      rewriting.write(out);
    }
    if (!step.equals("back")) {
      assertThatCode(() -> rewriting.readBack(Location.of(copy)))
          .as(session.toString())
          .doesNotThrowAnyException();
    }
    return copy;
  }

  private static byte[] eventsBesideSamples(Path project) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(project)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(in.getInt(18)).isEqualTo(in.position(22).remaining());
    ByteArrayOutputStream others = new ByteArrayOutputStream();
    while (in.hasRemaining()) {
      int start = in.position();
      int code = in.get() & 0xFF;
      int length = code == 172 ? 3 : code < 192 ? 1 << (code / 64) : 0;
      for (int shift = 0, part = -1; code >= 192 && part < 0; shift += 7) {
        part = in.get();
        length |= (part & 0x7F) << shift;
      }
      in.position(in.position() + length);
      others.write(in.array(), start, code == 196 ? 1 : in.position() - start);
    }
    return others.toByteArray();
  }

  /** The file's bytes, unpacked. */
  private static String documentOf(Path file) throws IOException {
    try (Input input = Input.open(file)) {
      if (!Archive.isZip(input)) {
        InputStream bytes =
            QtStream.starts(input.head(8))
                ? new QtStream(input.stream(), input.allowance())
                : input.gunzipped();
        return new String(bytes.readAllBytes(), ISO_8859_1);
      }
      StringBuilder all = new StringBuilder();
      Archive zip = Archive.of(input);
      for (Archive.Entry entry : zip.entries()) {
        all.append(entry.name())
            .append(entry.written())
            .append(new String(zip.bytes(entry), ISO_8859_1));
      }
      return all.toString();
    }
  }
}
