package org.plugininventory.internal.transfer.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.pipeline.EmptyPlaces;
import org.plugininventory.internal.platform.AtomicFile;
import org.plugininventory.internal.platform.Environment;

/** Runs a clean-up script on this computer, as the user would in a terminal. */
public final class ScriptRun {
  private static final Set<String> OWN_FILES =
      Set.of("What was moved.txt", "Put back.sh", "Put back.ps1");

  /**
   * What the script printed.
   *
   * @param complaints what it left in place and why, such as all that needs an administrator
   */
  public record Result(boolean whole, List<String> complaints) {}

  private ScriptRun() {}

  /**
   * Saves the script in the settings folder, where an administrator can run it again, and runs it.
   *
   * @param progress hears how many lines it has printed, and may throw to stop it
   */
  public static Result of(
      String script, boolean undo, Environment environment, IntConsumer progress)
      throws IOException {
    boolean windows = ScriptLanguage.of(environment.os()) == ScriptLanguage.POWERSHELL;
    Path file =
        environment
            .settingsFolder()
            .resolve((undo ? "put-back" : "set-aside") + (windows ? ".ps1" : ".sh"));
    AtomicFile.write(file, draft -> Files.writeString(draft, script));
    List<String> command =
        new ArrayList<>(
            windows
                ? List.of("powershell", "-NoProfile", "-ExecutionPolicy", "Bypass", "-File")
                : List.of("/bin/sh"));
    command.add(file.toString());
    if (undo) {
      command.add("--undo");
    }
    Path complaints = file.resolveSibling("left-in-place.txt");
    ProcessBuilder call = new ProcessBuilder(command).redirectError(complaints.toFile());
    call.environment().put("HOME", environment.home().toString());
    call.environment().remove("SUDO_USER");
    Process process = call.start();
    try (BufferedReader printed = process.inputReader(UTF_8)) {
      process.getOutputStream().close();
      for (int lines = 1; printed.readLine() != null; lines++) {
        progress.accept(lines);
      }
      boolean whole = process.onExit().join().exitValue() == 0;
      return new Result(whole, new String(Files.readAllBytes(complaints), UTF_8).lines().toList());
    } finally {
      process.destroy();
    }
  }

  /** The set-aside folders that still hold something. */
  public static List<Path> shelves(Environment environment) {
    Set<Path> shelves = new TreeSet<>();
    Set<Path> parents = new TreeSet<>(Set.of(environment.home()));
    Path elsewhere = environment.home().resolve(".plugin-inventory-set-aside");
    for (String line :
        Attempt.of(() -> Files.readAllLines(elsewhere)).orElse(absent -> List.of())) {
      Attempt.failureOf(() -> parents.add(requireNonNull(Path.of(line).getParent())));
    }
    // A drive that is not connected has no folder to offer.
    parents.forEach(parent -> Attempt.failureOf(() -> addShelves(parent, shelves)));
    shelves.removeIf(shelf -> EmptyPlaces.holdsOnly(OWN_FILES, shelf));
    return List.copyOf(shelves);
  }

  private static void addShelves(Path parent, Set<Path> shelves) throws IOException {
    try (DirectoryStream<Path> found = Files.newDirectoryStream(parent, "* set aside ????-??-??")) {
      found.forEach(shelves::add);
    }
  }
}
