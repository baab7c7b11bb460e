package org.plugininventory.internal.cli.app;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.cli.prompt.WhatIf;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.internal.platform.AtomicFile;

/** The app's own folder, and the last choices in it. */
final class Settings {
  /** Version 1.0 kept one set of ticks, from which each job starts. */
  private static final String SHARED_TICKS = "library.ticked";

  final Decisions decisions;
  final ComputerLists lists;

  private final Path file;
  private final Properties values = new Properties();

  Settings(Path folder) {
    decisions = new Decisions(folder.resolve("policy.toml"));
    lists = new ComputerLists(folder.resolve("computers"));
    file = folder.resolve("choices.properties");
    if (Attempt.failureOf(this::load) != null) {
      // The file is absent or damaged, and the choices are only a convenience.
      values.clear();
    }
    // A file that cannot be upgraded stays as it is, and a check names its fault.
    var unused = Attempt.failureOf(decisions::upgrade);
  }

  /** The folder holds the running app's secret. On Windows a user's profile is private already. */
  static void createPrivate(Path folder) throws IOException {
    PosixFileAttributeView unix =
        Files.getFileAttributeView(Files.createDirectories(folder), PosixFileAttributeView.class);
    if (unix != null) {
      unix.setPermissions(PosixFilePermissions.fromString("rwx------"));
    }
  }

  int lastPort() {
    String port = text("port");
    return port.matches("\\d{4,5}") && Integer.parseInt(port) < 1 << 16
        ? Integer.parseInt(port)
        : 0;
  }

  synchronized void rememberPort(int port) throws IOException {
    values.setProperty("port", Integer.toString(port));
    store();
  }

  /** The last choices. Until the user has chosen, the usual and the added folders are ticked. */
  synchronized JobChoices of(Job job, List<Path> usual) {
    String shelf = shelf(job);
    String first =
        switch (job) {
          case MOVE -> WhatIf.APPLE_SILICON.key();
          case HANDOFF -> ComputerChoice.NOT_KNOWN.key();
          default -> ComputerChoice.HERE.key();
        };
    return new JobChoices(
        job,
        new FolderList(paths(shelf + ".offered"), ticked(job, usual)),
        text(shelf + ".typed"),
        ComputerChoice.ofStored(values.getProperty(job.key() + ".computer", first)),
        text("vendor"),
        JobChoices.songs(text(job.key() + ".versions"), text(job.key() + ".since")));
  }

  synchronized void remember(JobChoices choices) throws IOException {
    String shelf = shelf(choices.job());
    if (choices.job() != Job.HANDOFF) {
      tickEverywhere(FolderList.without(choices.list().added(), paths(shelf + ".offered")));
    }
    values.setProperty(shelf + ".offered", joined(choices.list().added()));
    values.setProperty(ticksOf(choices.job()), joined(choices.folders()));
    values.setProperty(shelf + ".typed", choices.typed());
    values.setProperty(choices.job().key() + ".computer", choices.computer().stored());
    values.setProperty("vendor", choices.vendor());
    values.setProperty(choices.job().key() + ".versions", choices.versions());
    values.setProperty(choices.job().key() + ".since", choices.since());
    store();
  }

  synchronized FolderList searchPlaces() {
    return new FolderList(paths("search.offered"), paths("search.ticks"));
  }

  synchronized void remember(FolderList places) throws IOException {
    values.setProperty("search.offered", joined(places.added()));
    values.setProperty("search.ticks", joined(places.ticked()));
    store();
  }

  private List<Path> ticked(Job job, List<Path> usual) {
    if (values.containsKey(ticksOf(job))) {
      return paths(ticksOf(job));
    }
    if (job == Job.HANDOFF) {
      return List.of();
    }
    return values.containsKey(SHARED_TICKS)
        ? paths(SHARED_TICKS)
        : FolderList.union(usual, paths(shelf(job) + ".offered"));
  }

  /** A folder of songs that is new to one job is ticked for the others too. */
  private void tickEverywhere(List<Path> added) {
    Stream.concat(
            Stream.of(SHARED_TICKS),
            Stream.of(Job.values()).filter(job -> job != Job.HANDOFF).map(Settings::ticksOf))
        .filter(values::containsKey)
        .forEach(key -> values.setProperty(key, joined(FolderList.union(paths(key), added))));
  }

  private String text(String key) {
    return values.getProperty(key, "");
  }

  private static String ticksOf(Job job) {
    return job.key() + ".ticks";
  }

  /** A hand-off is about one session; the other jobs share one list of folders. */
  private static String shelf(Job job) {
    return job == Job.HANDOFF ? "handoff" : "library";
  }

  private static String joined(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining("\0"));
  }

  private List<Path> paths(String key) {
    return Stream.of(text(key).split("\0", -1))
        .filter(path -> !path.isEmpty())
        .map(Path::of)
        .toList();
  }

  private void load() throws IOException {
    Limits.check(Files.size(file), Limits.SETTINGS_BYTES, "limit.bytesSettings");
    try (InputStream in = Files.newInputStream(file)) {
      values.load(Unicode.strict(in));
    }
  }

  private void store() throws IOException {
    AtomicFile.write(
        file,
        draft -> {
          try (OutputStream out = Files.newOutputStream(draft)) {
            values.store(out, null);
          }
        });
  }
}
