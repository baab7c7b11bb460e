package org.plugininventory.internal.cli.app;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.pipeline.EmptyPlaces;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.scan.Readers;
import org.plugininventory.internal.scan.SessionScanner;
import org.plugininventory.internal.scan.walk.Claims;
import org.plugininventory.model.Os;

/** What the folder picker shows, and how many songs a folder holds. */
record Folders(Environment environment) {
  private static final int ENTRIES_SHOWN = 1_000;
  private static final int NUMBER_DIGITS = 20;
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern SYSTEMS_OWN =
      Pattern.compile(
          "(?s)\\..*|\\$(recycle\\.bin|windows\\.~..|winreagent|sysreset|getcurrent)|system volume information");
  private static final Duration COUNTING_TIME = Duration.ofSeconds(5);

  /** A folder or file. Its {@code path} is what a form posts. */
  record Place(String path, String shown, String name) {}

  /**
   * What the picker shows. The {@code field} of a picker for folders alone is what its button
   * posts; it is empty for one that also offers sessions.
   */
  record Picker(
      Place here,
      List<Place> places,
      List<Place> trail,
      List<Place> folders,
      List<Place> sessions,
      boolean cut,
      @Nullable String problem,
      String field) {}

  /** The picker at one folder. Of files it lists only sessions and zips, and only by name. */
  Picker picker(Path folder, String field) {
    String problem = null;
    Claims claims = new Claims(Readers.all());
    List<Path> folders = new ArrayList<>();
    List<Path> sessions = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted(comparing(one -> withPaddedNumbers(nameOf(one)))).toList()) {
        String name = nameOf(entry);
        if (SYSTEMS_OWN.matcher(name).matches()) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          (claims.bundle(Location.of(entry), name).isEmpty() ? folders : sessions).add(entry);
        } else if (name.endsWith(".zip") || claims.file(Location.of(entry), name) != null) {
          sessions.add(entry);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      problem = refusal(folder, e);
    }
    List<Path> roots = Stream.of(File.listRoots()).map(File::toPath).toList();
    return new Picker(
        place(folder),
        places(FolderList.union(FolderList.union(own(), roots), drives())),
        places(trail(folder)),
        places(folders),
        places(sessions),
        Math.max(folders.size(), sessions.size()) > ENTRIES_SHOWN,
        problem,
        field);
  }

  /** Why the folder or file cannot be used, with a way on; null if it can. */
  @Nullable String problem(Path path) {
    try {
      open(path);
      return null;
    } catch (IOException e) {
      return refusal(path, e);
    }
  }

  private String refusal(Path path, Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return Messages.text("app.folderGone", shown(path));
    }
    return Messages.text("app.folderRefused", shown(path), Causes.of(failure), howToAllow());
  }

  String howToAllow() {
    return switch (environment.os()) {
      case MACOS -> Messages.text("app.allowOnMac");
      case WINDOWS -> Messages.text("app.allowOnWindows");
      case LINUX -> Messages.text("app.allowOnLinux");
    };
  }

  /** Goes by the files' names, and gives up on a folder so large that counting would be a wait. */
  String songCount(Path folder) {
    if (problem(folder) != null) {
      return Messages.text(Files.notExists(folder) ? "app.notThere" : "app.cannotOpen");
    }
    if (EmptyPlaces.isEmpty(folder)) {
      return Messages.text("app.emptyFolder");
    }
    long deadline = System.nanoTime() + COUNTING_TIME.toNanos();
    Progress stopInTime =
        new Progress() {
          @Override
          public void found(int sessions) {
            if (System.nanoTime() - deadline > 0) {
              throw new CancellationException();
            }
          }
        };
    try (Workers workers = new Workers()) {
      SessionScanner.Glance seen =
          SessionScanner.uncached(Set.of(), environment, workers).glanceAt(folder, stopInTime);
      if (seen.archives() == 0) {
        return seen.songs() == 0
            ? Messages.text("app.noSongs")
            : Messages.plural("app.songs", seen.songs());
      }
      return seen.songs() == 0
          ? Messages.plural("app.archives", seen.archives())
          : Messages.plural("app.songsAndArchives", seen.songs());
    } catch (CancellationException tooLarge) {
      return Messages.text("app.largeFolder");
    }
  }

  Place place(Path path) {
    String name = requireNonNullElse(path.getFileName(), path).toString();
    return new Place(
        Form.encode(path),
        shown(path),
        path.equals(environment.home()) ? Messages.text("app.home") : name);
  }

  private String shown(Path path) {
    return environment.os() != Os.WINDOWS && path.startsWith(environment.home())
        ? "~/" + environment.home().relativize(path)
        : path.toString();
  }

  List<Place> places(List<Path> paths) {
    return paths.stream().limit(ENTRIES_SHOWN).map(this::place).toList();
  }

  /** The user's own folders. */
  List<Path> own() {
    return Stream.of("", "Desktop", "Documents", "Downloads", "Music")
        .map(environment.home()::resolve)
        .filter(Files::isDirectory)
        .toList();
  }

  /** The connected drives, less the one that holds the home folder. */
  List<Path> drives() {
    String user = System.getProperty("user.name");
    List<File> mounted = new ArrayList<>(List.of(File.listRoots()));
    for (String parent : List.of("/Volumes", "/media/" + user, "/run/media/" + user, "/mnt")) {
      File[] folders = new File(parent).listFiles(File::isDirectory);
      Stream.of(requireNonNullElse(folders, new File[0])).sorted().forEach(mounted::add);
    }
    return mounted.stream()
        .map(File::toPath)
        .filter(drive -> !environment.home().startsWith(Links.real(drive)))
        .toList();
  }

  private static String nameOf(Path entry) {
    return entry.getFileName().toString().toLowerCase(Locale.ROOT);
  }

  /** Pads a name's numbers, so that "Song 2" sorts before "Song 10". */
  private static String withPaddedNumbers(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(number -> StringUtils.leftPad(number.group(), NUMBER_DIGITS, '0'));
  }

  private static List<Path> trail(Path folder) {
    List<Path> trail = new ArrayList<>();
    for (Path step = folder; step != null; step = step.getParent()) {
      trail.add(0, step);
    }
    return trail;
  }

  /** Whether a place exists, but cannot be opened. */
  static boolean isRefused(Path folder, String path) {
    try {
      open(folder.resolve(path));
      return false;
    } catch (NoSuchFileException | InvalidPathException absent) {
      return false;
    } catch (IOException e) {
      return Files.exists(folder.resolve(path));
    }
  }

  /** Opens a place and reads nothing, since macOS refuses some that their permissions allow. */
  private static void open(Path place) throws IOException {
    BasicFileAttributes kind = Files.readAttributes(place, BasicFileAttributes.class);
    if (kind.isDirectory()) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(place)) {
        var unused = entries.iterator();
      }
    }
    if (kind.isRegularFile() && !Files.isReadable(place)) {
      throw new AccessDeniedException(place.toString());
    }
  }
}
