package org.plugininventory.internal.reader.studioone;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** Reads songs, mastering projects, shows, their templates, FX chains and presets. */
public final class StudioOneReader extends SessionReader {
  private static final String AUTOSAVE = ".autosave";
  private static final int SNIFFED_BYTES = 2048;

  public StudioOneReader() {
    super(
        new SessionFormat(Daw.STUDIO_ONE, SessionFormat.ZIP_MAGIC)
            .with(SessionKind.SONG, "song", "project", "show", "autosave")
            .with(SessionKind.TEMPLATE, "songtemplate", "projecttemplate", "showtemplate")
            .with(SessionKind.PRESET, "multipreset", "trackpreset", "preset", "instrument")
            .zippedWith("Song/song.xml")
            .backupsIn("History")
            .savedIn(
                "Studio One/Songs",
                "Studio One/Projects",
                "Studio Pro/Sessions",
                "Studio Pro/Songs",
                "Studio Pro/Projects"));
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    String saved = withoutAutosave(name);
    boolean others =
        switch (PathNames.extension(saved)) {
          // Many programs use these endings.
          case "show", "preset", "instrument" ->
              !PathNames.isBelow(file, "studio one", "studio pro", "fender studio");
          case "autosave" -> true;
          default -> false;
        };
    return others ? null : super.claimFile(file, saved);
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(AUTOSAVE)
        || name.contains("(autosaved)")
        || name.contains("(before autosave)")
        || super.isBackup(file, name);
  }

  private static String withoutAutosave(String name) {
    return name.endsWith(AUTOSAVE) ? name.substring(0, name.length() - AUTOSAVE.length()) : name;
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    boolean song = PathNames.extension(withoutAutosave(name)).startsWith("song");
    Archive archive;
    try {
      archive = Archive.of(input);
    } catch (UnreadableException e) {
      if (song || !isProgrammersProject(input)) {
        throw e;
      }
      findings.notASession();
      return;
    }
    new SongArchive(archive, findings, 0, new HashSet<>()).read(song);
  }

  /** Eclipse, CodeLite and others keep XML or JSON in a {@code .project} file. */
  private static boolean isProgrammersProject(Input input) throws IOException {
    String start = Unicode.lenient(input.head(SNIFFED_BYTES)).strip();
    return start.startsWith("{")
        || (start.startsWith("<") && start.toLowerCase(Locale.ROOT).contains("project"));
  }

  @Override
  public Relinker relinker() {
    return new StudioOneRelinker();
  }
}
