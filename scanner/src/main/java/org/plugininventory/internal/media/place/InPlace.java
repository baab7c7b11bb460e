package org.plugininventory.internal.media.place;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.content.DawFolders;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.location.OnDisk;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.platform.TargetNames;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaRef.Origin;
import org.plugininventory.model.Os;

/** Looks for a session's files where its DAW would, by one system's rules for names. */
public final class InPlace {
  /**
   * A session's place on disk.
   *
   * @param session its path in reports, from whose folder relative paths start
   */
  public record Home(Path session, Path project) {
    public Path base() {
      return requireNonNullElse(session.getParent(), session);
    }
  }

  /**
   * A folder of one session, worked out once for all its files. {@code blocked} is the drive or
   * folder that its problem is about.
   */
  private record Searched(SearchPlaces.Places places, boolean absolute, String blocked) {}

  private final FileJudge judge;
  private final FolderListings listings;
  private final SearchPlaces search;
  private final DawFolders dawFolders;
  private final Os os;
  private final boolean onAnotherDisk;
  private final boolean forAnotherSystem;

  /**
   * Prepares a search.
   *
   * @param root the disk under which absolute paths are looked up, or null for this computer's
   * @param os the system whose rules for names apply
   */
  public InPlace(
      FolderListings listings,
      FileJudge judge,
      DawFolders dawFolders,
      Environment environment,
      @Nullable Path root,
      Os os) {
    this.listings = listings;
    this.judge = judge;
    this.dawFolders = dawFolders;
    this.search = new SearchPlaces(listings, environment, root, os);
    this.os = os;
    this.onAnotherDisk = root != null;
    this.forAnotherSystem = os != environment.os();
  }

  /** What the DAW would find unasked, in the order of {@code refs}. */
  public List<MediaFile> find(List<MediaRef> refs, Home home) {
    Map<String, Searched> places = new HashMap<>();
    List<MediaFile> files = new ArrayList<>(refs.size());
    boolean anyGone = false;
    for (MediaRef ref : refs) {
      MediaFile file =
          ref.entry() != null
              ? inArchive(ref, home.session())
              : onDisk(dawFolders.resolve(ref), home, places);
      files.add(file);
      anyGone |= file.finding().mayHaveMoved();
    }
    Path target = anyGone ? Links.targetOf(home.session()) : null;
    if (target != null) {
      // The session is a link, and its files may lie with the session itself.
      List<MediaFile> there =
          find(refs, new Home(target, requireNonNullElse(target.getParent(), target)));
      for (int i = 0; i < files.size(); i++) {
        if (files.get(i).finding().mayHaveMoved()) {
          files.set(i, there.get(i));
        }
      }
    }
    StandIns.mark(files);
    return files;
  }

  /** The entries of a zip that is a folder to us are judged like any file. */
  private MediaFile inArchive(MediaRef ref, Path session) {
    long size = requireNonNullElse(ref.size(), 0L);
    Location entry = listings.inZip(session, requireNonNull(ref.entry()));
    FileJudge.Judged judged = entry == null ? null : judge.judge(ref, entry);
    Finding finding =
        judged != null
            ? judged.finding()
            : ref.size() != null && size == 0 ? Finding.EMPTY : Finding.FOUND;
    return MediaFile.at(ref, finding, session.toString(), requireNonNull(ref.entry()), size, false);
  }

  /** The DAW takes the first file that it comes upon, so a bad one hides a good one further on. */
  private MediaFile onDisk(MediaRef ref, Home home, Map<String, Searched> known) {
    MediaFile nearMiss = null;
    for (String folder : ref.folders()) {
      Searched searched = known.computeIfAbsent(folder, unseen -> searched(folder, home.base()));
      SearchPlaces.Places places = searched.places();
      if (places.isNowhere()) {
        continue;
      }
      List<FolderEntries.Entry> namesakes = places.named(ref.name(), folder);
      for (FolderEntries.Entry entry : namesakes) {
        boolean exact = FolderEntries.isSameName(ref.name(), entry.name(), os);
        MediaFile file = examine(ref, entry, exact, searched.absolute(), home);
        if (file != null && exact) {
          return file.finding() == Finding.FOUND && forAnotherSystem && os != Os.LINUX
              ? file.with(nameFinding(entry, namesakes, home))
              : file;
        }
        nearMiss = better(nearMiss, file);
      }
      for (FolderEntries listing : places.exact()) {
        for (FolderEntries.Entry stub : listing.cloudStubsOf(ref.name())) {
          String place = stub.folder().path().toString();
          nearMiss = better(nearMiss, MediaFile.absent(ref, Finding.ONLINE_ONLY, place));
        }
      }
      for (FolderEntries listing : places.lenient()) {
        for (FolderEntries.Entry entry : listing.named(ref.name())) {
          nearMiss = better(nearMiss, examine(ref, entry, false, searched.absolute(), home));
        }
      }
      Finding problem = places.problem();
      // That a project once lay on another drive says nothing about its own files today.
      if (problem != null && (ref.origin() == Origin.EXTERNAL || !searched.absolute())) {
        nearMiss = better(nearMiss, MediaFile.absent(ref, problem, searched.blocked()));
      }
    }
    Finding absent = ref.origin() == Origin.FACTORY ? Finding.IN_PACK : Finding.GONE;
    return nearMiss != null ? nearMiss : MediaFile.absent(ref, absent, null);
  }

  /** Whether the file could be copied to the target under its name. */
  private Finding nameFinding(
      FolderEntries.Entry entry, List<FolderEntries.Entry> namesakes, Home home) {
    String path = entry.path().toString();
    for (FolderEntries.Entry other : namesakes) {
      String otherPath = other.path().toString();
      if (!otherPath.equals(path) && FolderEntries.isSameName(path, otherPath, os)) {
        return Finding.NAME_COLLIDES;
      }
    }
    if (os == Os.WINDOWS) {
      boolean inProject = entry.path().startsWith(home.project());
      for (Path name :
          inProject ? home.project().relativize(entry.path()) : Path.of(entry.name())) {
        if (!TargetNames.fitsWindows(name.toString())) {
          return Finding.NAME_NOT_ALLOWED;
        }
      }
    }
    return Finding.FOUND;
  }

  private Searched searched(String folder, Path base) {
    SearchPlaces.Places places = search.resolve(folder, base);
    boolean drive = places.problem() != null && places.problem().isAboutDrive();
    String blocked = drive ? requireNonNullElse(Drives.of(folder), folder) : folder;
    return new Searched(places, SearchPlaces.isAbsolute(folder), blocked);
  }

  private static @Nullable MediaFile better(@Nullable MediaFile known, @Nullable MediaFile next) {
    return known == null
            || (next != null
                && next.status() == MediaFile.Status.MOVED
                && known.status() != MediaFile.Status.MOVED)
        ? next
        : known;
  }

  private @Nullable MediaFile examine(
      MediaRef ref, FolderEntries.Entry entry, boolean exact, boolean byAbsolutePath, Home home) {
    Location place = entry.place();
    FileJudge.Judged judged = judge.judge(ref, place);
    if (judged == null || (!exact && judged.finding() == Finding.CHANGED)) {
      return null;
    }
    Path target =
        place instanceof OnDisk && ref.role() == MediaRef.Role.USED
            ? Links.targetOf(place.path())
            : null;
    boolean leadsOut =
        target != null
            && ref.origin() != Origin.FACTORY
            && !target.startsWith(Links.real(home.project()));
    return MediaFile.at(
        ref,
        judged.finding() == Finding.FOUND && !exact ? Finding.SPELT_DIFFERENTLY : judged.finding(),
        entry.folder().path().toString(),
        entry.name().equals(ref.name()) ? ref.name() : entry.name(),
        judged.size(),
        leadsOut
            || isOutside(ref, byAbsolutePath, entry.folder().path().startsWith(home.project())));
  }

  /** Whether a copy of the project's folder would lack the file, or not find it. */
  private boolean isOutside(MediaRef ref, boolean byAbsolutePath, boolean inProject) {
    return switch (ref.origin()) {
      case EXTERNAL -> !inProject || (byAbsolutePath && !onAnotherDisk);
      case PROJECT -> byAbsolutePath && !inProject;
      case FACTORY, EMBEDDED -> false;
    };
  }
}
