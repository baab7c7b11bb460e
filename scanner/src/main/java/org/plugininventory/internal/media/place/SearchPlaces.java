package org.plugininventory.internal.media.place;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.lang.ref.SoftReference;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.media.place.FolderListings.Folder;
import org.plugininventory.internal.media.place.FolderListings.State;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.scan.walk.FileEndings;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Os;

/**
 * Turns a folder of {@link MediaRef#folders} into folders on disk, by one system's rules for names.
 */
public final class SearchPlaces {
  /**
   * What a folder's text leads to.
   *
   * @param exact the folders that the target would reach
   * @param lenient those that it would reach only if it ignored letter case and accent form
   * @param problem why a folder could not be looked into
   */
  record Places(List<FolderEntries> exact, List<FolderEntries> lenient, @Nullable Finding problem) {
    /** The entries of this name in any spelling, with the one that is spelt like the path first. */
    List<FolderEntries.Entry> named(String name, String folder) {
      List<FolderEntries.Entry> found = new ArrayList<>(1);
      for (FolderEntries listing : exact) {
        found.addAll(listing.named(name));
      }
      if (found.size() > 1) {
        String end = PathNames.last(folder) + "/" + name;
        found.sort(
            comparingInt(
                entry ->
                    !entry.name().equals(name)
                        ? 2
                        : PathNames.slashed(entry.path().toString()).endsWith(end) ? 0 : 1));
      }
      return found;
    }

    boolean isNowhere() {
      return exact.isEmpty() && lenient.isEmpty() && problem == null;
    }
  }

  /** A folder on the way, and whether the target would have reached it. */
  private record Step(Path folder, boolean exact) {}

  private static final int MOST_FOLDERS_BELOW = 5_000;

  private static final Pattern ODD_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{N} ._-]");
  private static final Places NOWHERE = new Places(List.of(), List.of(), null);

  private final FolderListings listings;
  private final Environment environment;
  private final @Nullable Path root;
  private final Os os;
  private final Map<Path, List<Path>> parents = new ConcurrentHashMap<>();
  private final Map<Path, SoftReference<FolderEntries>> trees = new ConcurrentHashMap<>();

  SearchPlaces(FolderListings listings, Environment environment, @Nullable Path root, Os os) {
    this.listings = listings;
    this.environment = environment;
    this.root = root;
    this.os = os;
  }

  public static boolean isAbsolute(String folder) {
    return folder.startsWith("/")
        || folder.equals("~")
        || folder.startsWith("~/")
        || Drives.hasLetter(folder);
  }

  /** Resolves a folder of a session that lies in {@code base}. */
  Places resolve(String folder, Path base) {
    if (!isAbsolute(folder)) {
      return below(base, folder);
    }
    if (folder.startsWith("~")) {
      if (root == null) {
        return below(environment.home(), folder.substring(1));
      }
      String ofAnyone = MediaRef.ANY + folder.substring(1);
      Places mac = below(root, "Users/" + ofAnyone);
      return mac.exact().isEmpty() ? below(root, "home/" + ofAnyone) : mac;
    }
    String drive = Drives.of(folder);
    if (drive == null) {
      return root == null && environment.os() == Os.WINDOWS ? NOWHERE : below(systemDisk(), folder);
    }
    String rest = folder.substring(drive.length());
    if (root == null && drive.equalsIgnoreCase(Drives.of(base.toString()))) {
      return below(Path.of(base.toString().substring(0, drive.length()) + File.separator), rest);
    }
    return onOtherDrive(drive, rest);
  }

  private Places onOtherDrive(String drive, String rest) {
    boolean onWindows = root == null && environment.os() == Os.WINDOWS;
    boolean share = drive.startsWith("//");
    if ((share && onWindows) || drive.toLowerCase(Locale.ROOT).startsWith("/net/")) {
      return without(Finding.ON_NETWORK);
    }
    if (drive.endsWith(":") && onWindows) {
      Path top = Path.of(drive + "\\");
      return listings.of(top).state == State.ABSENT
          ? without(Finding.DRIVE_NOT_CONNECTED)
          : below(top, rest);
    }
    if (drive.equals("C:")) {
      return root == null ? NOWHERE : below(root, rest);
    }
    // A Mac mounts //nas/audio as /Volumes/audio.
    String mount = share ? "/Volumes/" + PathNames.last(drive) : drive;
    Places top = onWindows || drive.endsWith(":") ? NOWHERE : below(systemDisk(), mount);
    if (top.problem() != null || top.exact().stream().anyMatch(listing -> !listing.isEmpty())) {
      return below(systemDisk(), mount + rest);
    }
    String name = PathNames.last(drive);
    boolean isSystemDisk =
        name.equals("Macintosh HD")
            || (root != null
                && root.endsWith(Path.of(ODD_IN_A_NAME.matcher(name).replaceAll("_"))));
    boolean hasLetters = (root == null ? environment.os() : os) == Os.WINDOWS;
    Finding absent =
        share || hasLetters == drive.endsWith(":")
            ? Finding.DRIVE_NOT_CONNECTED
            : hasLetters ? Finding.UNIX_DRIVE : Finding.WINDOWS_DRIVE;
    return !isSystemDisk ? without(absent) : onWindows ? NOWHERE : below(systemDisk(), rest);
  }

  private Path systemDisk() {
    return root != null ? root : Path.of("/");
  }

  private static Places without(Finding problem) {
    return new Places(List.of(), List.of(), problem);
  }

  /**
   * Goes down name by name through the listings, so that no path is asked for that is not there.
   */
  private Places below(Path start, String names) {
    List<Step> steps = List.of(new Step(start, true));
    boolean wholeTree = names.endsWith(MediaPath.ALL_BELOW);
    int end = names.length() - (wholeTree ? MediaPath.ALL_BELOW.length() : 0);
    for (String name : names.substring(0, end).split("/", -1)) {
      if (!name.isEmpty() && !name.equals(".") && !steps.isEmpty()) {
        List<Step> next = new ArrayList<>(1);
        steps.forEach(step -> addChildren(step, name, next));
        steps = next.size() > 1 ? next.stream().distinct().toList() : next;
      }
    }
    List<FolderEntries> exact = new ArrayList<>(1);
    List<FolderEntries> lenient = new ArrayList<>(0);
    Finding problem = null;
    for (Step step : steps) {
      Folder folder = listings.of(step.folder());
      switch (folder.state) {
        case LISTED ->
            (step.exact() ? exact : lenient).add(wholeTree ? tree(folder) : folder.listing());
        case REFUSED -> problem = Finding.UNREADABLE;
        case NO_ANSWER -> problem = Finding.DRIVE_NOT_ANSWERING;
        case ABSENT -> {}
      }
    }
    return new Places(exact, lenient, problem);
  }

  private void addChildren(Step step, String name, List<Step> children) {
    if (name.equals("..")) {
      parents
          .computeIfAbsent(step.folder(), this::parentsOf)
          .forEach(parent -> children.add(new Step(parent, step.exact())));
      return;
    }
    Folder folder = listings.of(step.folder());
    if (folder.state == State.NO_ANSWER) {
      children.add(step);
    } else if (folder.state == State.REFUSED) {
      // A folder that may not be listed may still be passed through.
      try {
        children.add(new Step(step.folder().resolve(name), step.exact()));
      } catch (InvalidPathException e) {
        // No folder has such a name here.
      }
    } else if (name.contains(MediaRef.ANY)) {
      folder.listing().all().stream()
          .filter(entry -> MediaRef.fits(PathNames.folded(name), PathNames.folded(entry.name())))
          .forEach(entry -> children.add(new Step(entry.path(), step.exact())));
    } else {
      for (FolderEntries.Entry entry : folder.listing().named(name)) {
        boolean exact = step.exact() && FolderEntries.isSameName(name, entry.name(), os);
        children.add(new Step(entry.path(), exact));
      }
    }
  }

  /** The folder above, and for a link also the one above its target, where the project was made. */
  private List<Path> parentsOf(Path folder) {
    Path above = requireNonNullElse(folder.getParent(), folder);
    // A folder that could be listed will answer.
    Path target = listings.of(folder).state == State.LISTED ? Links.targetOf(folder) : null;
    return target == null || target.getParent() == null
        ? List.of(above)
        : List.of(above, target.getParent());
  }

  /** One listing of a folder and all below it, nearest first. Links to folders are not followed. */
  private FolderEntries tree(Folder top) {
    SoftReference<FolderEntries> known = trees.get(top.place.path());
    FolderEntries tree = known == null ? null : known.get();
    if (tree == null) {
      tree = new FolderEntries();
      Deque<Folder> waiting = new ArrayDeque<>(List.of(top));
      for (int count = 0; !waiting.isEmpty() && count < MOST_FOLDERS_BELOW; count++) {
        for (FolderEntries.Entry entry : waiting.remove().listing().all()) {
          tree.add(entry);
          if (FileEndings.mayBeAFolder(PathNames.folded(entry.name()))
              && entry.place().isFolder()
              && entry.place().linkTarget() == null) {
            waiting.add(listings.of(entry.path()));
          }
        }
      }
      trees.put(top.place.path(), new SoftReference<>(tree));
    }
    return tree;
  }
}
