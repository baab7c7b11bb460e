package org.plugininventory.internal.scan.walk;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.CloudFiles;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.platform.PathNames;

/** Finds the sessions and archives in a zip, as {@link FolderWalk} does in a folder. */
public final class ZipWalk {
  /** How many bytes of a zip without a usable directory are searched for a session's name. */
  private static final long SEARCHED_BYTES = 256 << 20;

  private final List<Found> found = new ArrayList<>();
  private final List<Location> archives = new ArrayList<>();
  private final List<Walk.Unreachable> unreachable = new ArrayList<>();
  private boolean installer;

  public ZipWalk(Location top, Claims claims) throws IOException {
    Deque<Location> waiting = new ArrayDeque<>(List.of(top));
    while (!waiting.isEmpty()) {
      Location place = waiting.remove();
      String name = FolderWalk.nameOf(place.path());
      installer |= Installers.isProgram(name);
      if (place.linkTarget() != null) {
        continue; // What it leads to in the zip is met under its own name.
      }
      Path standsFor = CloudFiles.behindStub(place.path(), name);
      if (standsFor != null) {
        Location file = place.at(standsFor);
        if (!file.exists()) {
          claims.unopened(file, CloudFiles.NOT_DOWNLOADED, found::add, unreachable::add);
        }
      } else if (!place.isFolder()) {
        Found session = claims.byBytes(place, name);
        if (session != null) {
          found.add(session);
        } else if (ArchiveKind.of(name) != null) {
          archives.add(place);
        }
      } else if (!SkippedFolders.contains(place.path())
          && !found.addAll(claims.bundle(place, name))) {
        waiting.addAll(place.children());
      }
    }
  }

  public List<Found> found() {
    return found;
  }

  public List<Location> archives() {
    return archives;
  }

  /** What was online only when the zip was made, and may hide sessions. */
  public List<Walk.Unreachable> unreachable() {
    return unreachable;
  }

  /** Whether it holds a program or a plugin, whose own data its archives then are. */
  public boolean isInstaller() {
    return installer;
  }

  /** Refuses what only has a zip's name, and one part of a split zip. */
  public static void requireWholeZip(Location zip) throws IOException {
    if (zip.parent().resolve(zip.name().replaceFirst("\\.[^.]*$", "") + ".z01").exists()) {
      throw new UnreadableException(Cause.of("scan.splitArchive"));
    }
    try (Input input = zip.open()) {
      if (!Archive.isZip(input)) {
        throw new UnreadableException(Cause.of("scan.noZip"));
      }
    }
  }

  /** The first song that a damaged zip names in the header before an entry, or null. */
  public static @Nullable Found firstSong(Location zip, Claims claims) {
    try (var entries =
        new ZipArchiveInputStream(
            new BufferedInputStream(zip.stream()), "ISO-8859-1", true, true)) {
      long left = SEARCHED_BYTES;
      for (ZipEntry entry;
          left > 0 && (entry = entries.getNextEntry()) != null;
          left -= entries.skip(left)) {
        Found song = claims.song(PathNames.last(entry.getName()).toLowerCase(Locale.ROOT));
        if (song != null) {
          return song;
        }
      }
      return null;
    } catch (IOException damagedBeforeAnySong) {
      return null;
    }
  }
}
