package org.plugininventory.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.media.MediaFinder;
import org.plugininventory.internal.media.MediaSearch;
import org.plugininventory.internal.media.head.Heads;
import org.plugininventory.internal.media.place.FileJudge;
import org.plugininventory.internal.media.place.FolderListings;
import org.plugininventory.internal.media.place.OnlineOnly;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.scan.SessionScanner;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.Library;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.Os;

/** The part of an audit that looks for the sessions' files, and follows their subprojects. */
final class MediaStep {
  /** As in {@link Subprojects} and {@link MediaFinder#find}. */
  record Found(
      Library library,
      Map<String, List<String>> subprojects,
      Map<Os, Map<String, List<MediaFile>>> files) {}

  private final SessionScanner scanner;
  private final FileIndex files;
  private final MediaSearch search;
  private final Progress progress;
  private final Heads heads;
  private final MediaFinder finder;
  private @Nullable Set<Path> searchedProjects;

  MediaStep(
      SessionScanner scanner,
      List<Path> scanned,
      FileIndex files,
      MediaSearch search,
      @Nullable Path root,
      Progress progress) {
    this.scanner = scanner;
    this.files = files;
    this.search = search;
    this.progress = progress;
    this.heads = new Heads(scanner.caches(), scanned);
    Environment environment = scanner.environment();
    FileJudge judge = new FileJudge(heads, new OnlineOnly(environment.os()), search.within());
    this.finder = new MediaFinder(new FolderListings(files), judge, environment, root);
  }

  /** Checks what the user gave, so that a mistake is reported before the scan starts. */
  static MediaSearch checked(MediaSearch search, Environment environment) throws AuditException {
    List<Path> places = new ArrayList<>();
    for (Path place : search.places()) {
      places.add(GivenFiles.existing(place, environment));
    }
    List<FolderMove> moves = new ArrayList<>();
    for (FolderMove move : search.moves()) {
      // A place in a copy may lie in a zip.
      moves.add(
          search.within() != null
              ? move
              : new FolderMove(
                  move.from(), GivenFiles.existing(Path.of(move.to()), environment).toString()));
    }
    return new MediaSearch(places, moves, search.within());
  }

  /**
   * The library with the subprojects outside it, and every session's files.
   *
   * @param systems each target's, whose rules for names apply
   */
  Found find(Library scanned, Set<Os> systems) {
    SessionScanner uncached =
        SessionScanner.uncached(Facet.ALL, scanner.environment(), scanner.workers());
    Subprojects subprojects =
        new Subprojects(scanned, finder.inPlace(systems.iterator().next()), uncached::subproject);
    Map<Os, Map<String, List<MediaFile>>> found = new EnumMap<>(Os.class);
    do {
      Library library = subprojects.library();
      Supplier<Set<Path>> searched = () -> searchedProjects(library);
      for (Os os : systems) {
        found.put(os, finder.find(library, os, search.moves(), searched, scanner.workers()));
      }
    } while (subprojects.followMoved(found.values()));
    heads.save();
    return new Found(subprojects.library(), subprojects.children(), found);
  }

  /** The further places are walked only once a file turns out to be gone. */
  private Set<Path> searchedProjects(Library library) {
    if (searchedProjects == null) {
      List<Path> places = new ArrayList<>(search.places());
      if (search.within() == null) {
        places.addAll(finder.searchedByDaws(library));
      }
      places.removeIf(place -> files.folder(place) != null);
      searchedProjects = places.isEmpty() ? Set.of() : scanner.list(places, files, progress);
    }
    return searchedProjects;
  }
}
