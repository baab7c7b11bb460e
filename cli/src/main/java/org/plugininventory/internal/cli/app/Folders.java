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
import java.util.function.Function;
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
import org.plugininventory.internal.report.html.TemplateValues;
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

  /** The picker at one folder. Of files it lists only sessions and zips, and only by name. */
  TemplateValues picker(Path folder) {
    TemplateValues page =
        new TemplateValues()
            .part("here", place(folder))
            .rows("places", places(), this::place)
            .rows("trail", trail(folder), this::place);
    Claims claims = new Claims(Readers.all());
    List<Path> folders = new ArrayList<>();
    List<Path> sessions = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      entries
          .filter(entry -> !SYSTEMS_OWN.matcher(nameOf(entry)).matches())
          .sorted(comparing(entry -> withPaddedNumbers(nameOf(entry))))
          .forEach(
              entry -> {
                String name = nameOf(entry);
                if (!Files.isDirectory(entry)) {
                  if (name.endsWith(".zip") || claims.file(Location.of(entry), name) != null) {
                    sessions.add(entry);
                  }
                } else {
                  (claims.bundle(Location.of(entry), name).isEmpty() ? folders : sessions)
                      .add(entry);
                }
              });
    } catch (IOException | UncheckedIOException e) {
      page.text("problem", refusal(folder, e));
    }
    return page.rows("folders", first(folders), this::place)
        .rows("sessions", first(sessions), this::place)
        .flag("cut", Math.max(folders.size(), sessions.size()) > ENTRIES_SHOWN);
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
      return Files.notExists(folder)
          ? Messages.text("app.notThere")
          : Messages.text("app.cannotOpen");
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

  TemplateValues place(Path path) {
    Path name = path.getFileName();
    return new TemplateValues()
        .text("path", Form.encode(path))
        .text("shown", shown(path))
        .text(
            "name",
            path.equals(environment.home())
                ? Messages.text("app.home")
                : name == null ? path.toString() : name.toString());
  }

  private String shown(Path path) {
    return environment.os() != Os.WINDOWS && path.startsWith(environment.home())
        ? "~/" + environment.home().relativize(path)
        : path.toString();
  }

  private List<Path> places() {
    return Stream.of(
            own().stream(), Stream.of(File.listRoots()).map(File::toPath), drives().stream())
        .flatMap(Function.identity())
        .distinct()
        .toList();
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
    Stream<File> mounted =
        Stream.of("/Volumes", "/media/" + user, "/run/media/" + user, "/mnt")
            .flatMap(
                parent ->
                    Stream.of(
                            requireNonNullElse(
                                new File(parent).listFiles(File::isDirectory), new File[0]))
                        .sorted());
    return Stream.concat(Stream.of(File.listRoots()), mounted)
        .map(File::toPath)
        .filter(drive -> !environment.home().startsWith(Links.real(drive)))
        .toList();
  }

  private static String nameOf(Path entry) {
    return entry.getFileName().toString().toLowerCase(Locale.ROOT);
  }

  /** So that "Song 2" sorts before "Song 10". */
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

  private static List<Path> first(List<Path> paths) {
    return paths.subList(0, Math.min(paths.size(), ENTRIES_SHOWN));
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
