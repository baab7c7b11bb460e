package org.plugininventory.internal.reader.unread;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.SessionKind;

/** Recognises the sessions of other DAWs, and old formats of those that are read. */
public final class UnreadDawReader extends SessionReader {
  public UnreadDawReader() {
    super(
        new SessionFormat(null, SessionFormat.ZIP_MAGIC)
            .with(SessionKind.SONG, UnreadFormats.FILES.keySet().toArray(new String[0])));
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    UnreadFormat format = UnreadFormats.FILES.get(PathNames.extension(name));
    return format == null ? null : candidate(format, file);
  }

  @Override
  public boolean confirms(Location file) {
    UnreadFormat format =
        UnreadFormats.FILES.get(PathNames.extension(file.name().toLowerCase(Locale.ROOT)));
    return format != null && format.fits(file);
  }

  @Override
  public List<Candidate> claimFolder(Location folder, String name) {
    UnreadFormat format = UnreadFormats.BUNDLES.get(PathNames.extension(name));
    return format == null || !format.fitsBundle(folder)
        ? List.of()
        : List.of(candidate(format, folder.path()));
  }

  /** The name tells the DAW and the bytes often do not, so the candidate carries the cause. */
  private static Candidate candidate(UnreadFormat format, Path path) {
    return new Candidate(
        format.daw(), path, path, format.kind(), false, null, null, format.cause(), false);
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    throw new UnreadableException(Cause.of("song.pluginsNotKnown"));
  }
}
