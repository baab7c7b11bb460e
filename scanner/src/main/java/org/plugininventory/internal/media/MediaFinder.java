package org.plugininventory.internal.media;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.installed.content.DawFolders;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.io.location.InArchive;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.media.inner.InnerFiles;
import org.plugininventory.internal.media.moved.MovedFiles;
import org.plugininventory.internal.media.place.FileJudge;
import org.plugininventory.internal.media.place.FolderListings;
import org.plugininventory.internal.media.place.InPlace;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.model.Daw;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.Library;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.Os;
import org.plugininventory.model.Session;

/**
 * Looks for the files of sessions where their DAWs would, then elsewhere, and follows the files
 * that name further files.
 */
public final class MediaFinder {
  private final FileIndex index;
  private final Environment environment;
  private final @Nullable Path root;
  private final FolderListings listings;
  private final FileJudge judge;
  private final DawFolders dawFolders;
  private final InnerFiles inner = new InnerFiles();

  /**
   * {@code root} is the disk under which absolute paths are looked up; null for this computer's.
   */
  public MediaFinder(
      FolderListings listings, FileJudge judge, Environment environment, @Nullable Path root) {
    this.index = listings.index();
    this.listings = listings;
    this.judge = judge;
    this.dawFolders = new DawFolders(environment, root);
    this.environment = environment;
    this.root = root;
  }

  /**
   * Each session's files, by the session's path.
   *
   * @param os the system whose rules for names apply
   * @param otherProjects adds further places to the index, and gives the project folders in them
   */
  public Map<String, List<MediaFile>> find(
      Library library,
      Os os,
      List<FolderMove> moves,
      Supplier<Set<Path>> otherProjects,
      Workers workers) {
    InPlace inPlace = inPlace(os);
    List<MovedFiles.Wanted> sessions =
        workers.map(
            library.sessions(),
            session -> {
              InPlace.Home home = homeOf(session, library.folder());
              List<MediaFile> files =
                  holdingZips(session, home, () -> inPlace.find(session.media().files(), home));
              addInner(files, MediaFile.Status.FOUND, inPlace, home);
              return new MovedFiles.Wanted(home, files);
            });
    new MovedFiles(listings, judge, moves).find(sessions, otherProjects, workers);
    Map<String, List<MediaFile>> found = new HashMap<>();
    for (int i = 0; i < sessions.size(); i++) {
      List<MediaFile> files = sessions.get(i).files();
      addInner(files, MediaFile.Status.MOVED, inPlace, sessions.get(i).home());
      found.put(library.sessions().get(i).path(), List.copyOf(files));
    }
    return found;
  }

  public InPlace inPlace(Os os) {
    return new InPlace(listings, judge, dawFolders, environment, root, os);
  }

  /** The folders in which these sessions' DAWs search by name for a file that is gone. */
  public List<Path> searchedByDaws(Library library) {
    return library.sessions().stream().anyMatch(session -> session.daw() == Daw.FL_STUDIO)
        ? dawFolders.flStudioSearchFolders()
        : List.of();
  }

  public static InPlace.Home homeOf(Session session, String scanned) {
    Path folder = Path.of(scanned);
    return new InPlace.Home(
        folder.resolve(session.path()).normalize(), folder.resolve(session.project()).normalize());
  }

  /** A zip stays open for all the files of a session in it. */
  private List<MediaFile> holdingZips(
      Session session, InPlace.Home home, Supplier<List<MediaFile>> work) {
    FileIndex.Folder project =
        session.media().files().isEmpty() ? null : index.folder(home.project());
    Closeable held =
        project != null && project.place() instanceof InArchive zipped
            ? Attempt.of(zipped.zip()::hold).value()
            : null;
    try {
      return work.get();
    } finally {
      if (held != null) {
        Attempt.failureOf(held::close);
      }
    }
  }

  /** Adds what the instruments and devices of this status name, and what those name in turn. */
  private void addInner(
      List<MediaFile> files, MediaFile.Status status, InPlace inPlace, InPlace.Home home) {
    Set<Path> opened = new HashSet<>();
    Set<String> listed = new HashSet<>();
    int own = files.size();
    for (int i = 0; i < files.size() && files.size() < Limits.MEDIA_FILES; i++) {
      MediaFile file = files.get(i);
      if (!InnerFiles.mayName(file)
          || file.status() != (i < own ? status : MediaFile.Status.FOUND)) {
        continue;
      }
      Location place = index.locate(Path.of(requireNonNull(file.foundAt())));
      if (opened.add(place.path())) {
        InnerFiles.Named named = inner.of(file, place, home.base());
        files.set(i, file.finding() == Finding.FOUND ? file.with(named.finding()) : file);
        if (listed.isEmpty()) {
          files.forEach(one -> listed.add(identity(one)));
        }
        for (MediaFile further : inPlace.find(named.files(), home)) {
          if (listed.add(identity(further))) {
            files.add(further);
          }
        }
      }
    }
  }

  private static String identity(MediaFile file) {
    return file.ref().folders() + file.ref().name();
  }
}
