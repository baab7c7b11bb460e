package org.plugininventory.internal.installed.disk;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.platform.Folders;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Os;

/** Another computer's disk, below a folder. No path or link leads out of that folder. */
final class MountedDisk extends Disk {
  private static final int MOST_LINKS_IN_A_ROW = 40;
  private static final List<String> MOUNT_POINTS =
      List.of("/Volumes/", "/mnt/", "/media/", "/run/media/", "//");

  private final Path root;
  private final Os os;
  private final Problems problems;

  /** The root must be a real path. */
  MountedDisk(Path root, Os os, Problems problems) {
    this.root = root;
    this.os = os;
    this.problems = problems;
  }

  @Override
  public @Nullable DiskFile locate(String path) {
    String plain = withSlashes(path);
    if (!isAbsolute(plain) || plain.startsWith("//") || (hasDrive(plain) && os != Os.WINDOWS)) {
      return null;
    }
    String drive = hasDrive(plain) ? plain.substring(0, 2).toUpperCase(Locale.ROOT) : "C:";
    String shown = os == Os.WINDOWS ? drive + '\\' : "/";
    try {
      DiskFile file = DiskFile.at(this, root, shown, "");
      for (String name : withoutDots(names(plain))) {
        if (file == null || !file.isFolder()) {
          return null;
        }
        shown = file.path();
        Path entry = entry(file.local(), name);
        if (entry == null) {
          return null;
        }
        String spelling = String.valueOf(entry.getFileName());
        file = DiskFile.at(this, entry, file.pathOf(spelling), spelling);
      }
      return file;
    } catch (IOException e) {
      problems.add(shown, Causes.of(e));
      return null;
    }
  }

  @Override
  public boolean isOnOtherDrive(String path) {
    String plain = withSlashes(path);
    if (hasDrive(plain)) {
      return os == Os.WINDOWS && Character.toUpperCase(plain.charAt(0)) != 'C';
    }
    return MOUNT_POINTS.stream().anyMatch(plain::startsWith);
  }

  @Override
  char separator() {
    return os == Os.WINDOWS ? '\\' : '/';
  }

  @Override
  Path follow(Path link) throws IOException {
    String firstTarget = Files.readSymbolicLink(link).toString();
    Deque<String> ahead = new ArrayDeque<>();
    Path place = enter(link, ahead);
    int links = 1;
    while (!ahead.isEmpty()) {
      String name = ahead.pop();
      if (name.equals("..")) {
        place = place.equals(root) ? root : Objects.requireNonNull(place.getParent());
        continue;
      }
      Path entry = Files.isDirectory(place) ? entry(place, name) : null;
      if (entry == null) {
        throw isOnOtherDrive(firstTarget)
            ? DeadLinkException.toOtherDrive(firstTarget)
            : DeadLinkException.toNothing(firstTarget);
      }
      boolean isLink = Files.isSymbolicLink(entry);
      if (isLink && ++links > MOST_LINKS_IN_A_ROW) {
        throw new FileSystemLoopException(link.toString());
      }
      place = isLink ? enter(entry, ahead) : entry;
    }
    return place;
  }

  /** Pushes the names in a link's target onto the queue; returns the folder they start from. */
  private Path enter(Path link, Deque<String> ahead) throws IOException {
    Path target = Files.readSymbolicLink(link);
    // An NTFS driver shows a junction as a link to a path that already includes the mount point.
    boolean includesRoot = target.startsWith(root);
    String text = withSlashes((includesRoot ? root.relativize(target) : target).toString());
    List<String> names = names(text);
    for (int i = names.size() - 1; i >= 0; i--) {
      ahead.push(names.get(i));
    }
    return includesRoot || isAbsolute(text) ? root : Objects.requireNonNull(link.getParent());
  }

  /** The entry of that name, compared as its own computer would. */
  private @Nullable Path entry(Path folder, String name) throws IOException {
    try {
      Path exact = folder.resolve(name);
      if (!folder.equals(exact.getParent())) {
        return null;
      }
      // The real path has the true spelling where the mounted file system ignores case.
      return attributesOf(exact).isSymbolicLink() ? exact : exact.toRealPath();
    } catch (NoSuchFileException | InvalidPathException e) {
      return os == Os.LINUX ? null : entryInAnyCase(folder, name);
    }
  }

  private static @Nullable Path entryInAnyCase(Path folder, String name) throws IOException {
    String wanted = PathNames.folded(name);
    return Folders.entries(folder).stream()
        .filter(entry -> PathNames.folded(String.valueOf(entry.getFileName())).equals(wanted))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  private String withSlashes(String path) {
    return os == Os.WINDOWS || File.separatorChar == '\\' ? PathNames.slashed(path) : path;
  }

  private static boolean hasDrive(String path) {
    return path.length() >= 2 && path.charAt(1) == ':' && Character.isLetter(path.charAt(0));
  }

  private static boolean isAbsolute(String path) {
    return path.startsWith("/") || hasDrive(path);
  }

  private static List<String> names(String path) {
    return Stream.of(path.substring(hasDrive(path) ? 2 : 0).split("/", -1))
        .filter(name -> !name.isEmpty() && !name.equals("."))
        .toList();
  }

  private static Deque<String> withoutDots(List<String> names) {
    Deque<String> kept = new ArrayDeque<>();
    for (String name : names) {
      if (name.equals("..")) {
        kept.pollLast();
      } else {
        kept.add(name);
      }
    }
    return kept;
  }

  @Override
  public String pathOf(Path local) {
    String below = root.relativize(local).toString().replace(File.separatorChar, separator());
    return (os == Os.WINDOWS ? "C:\\" : "/") + below;
  }

  @Override
  Disk reportingTo(Problems other) {
    return new MountedDisk(root, os, other);
  }
}
