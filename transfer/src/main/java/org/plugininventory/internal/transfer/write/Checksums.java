package org.plugininventory.internal.transfer.write;

import static java.util.Comparator.comparing;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.io.location.CloudFiles;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.transfer.plan.ChecksumPlan;
import org.plugininventory.model.Problem;

/**
 * The SHA-256 of every file of some projects.
 *
 * @param sums by each file's absolute path
 * @param problems the sessions, files and folders that could not be read
 * @param outside how many played files lie outside the projects, and are left out
 * @param unfollowed how many links lead to a folder or to nothing
 */
public record Checksums(
    ChecksumPlan plan,
    SortedMap<Path, String> sums,
    List<Problem> problems,
    long outside,
    int unfollowed) {
  /**
   * Reads every file once.
   *
   * @param given the paths that the user named
   * @param manifest the file that will hold the checksums, and so cannot be among them
   */
  public static Checksums of(
      ChecksumPlan plan,
      List<Path> given,
      @Nullable Path manifest,
      Environment environment,
      Progress progress) {
    ProjectFiles found = new ProjectFiles(plan, given, environment.home());
    List<Path> all = found.files.stream().filter(file -> !file.equals(manifest)).toList();
    List<Problem> problems = Collections.synchronizedList(new ArrayList<>(plan.unread()));
    problems.addAll(found.problems);
    Set<Path> onlineOnly = CloudFiles.onlineOnly(all, environment.os());
    SortedMap<Path, String> sums = Collections.synchronizedSortedMap(new TreeMap<>());
    AtomicInteger done = new AtomicInteger();
    try (Workers workers = new Workers()) {
      workers.map(
          all,
          file -> {
            Cause failure =
                onlineOnly.contains(file)
                    ? CloudFiles.NOT_DOWNLOADED
                    : Attempt.failureOf(() -> sums.put(file, Pump.sha256(Location.of(file))));
            if (failure != null) {
              problems.add(new Problem(file.toString(), failure.toString()));
            }
            progress.read(done.incrementAndGet(), all.size());
            return file;
          });
    }
    problems.sort(comparing(Problem::path));
    long outside =
        plan.outside().stream()
            .map(place -> Path.of(place).normalize())
            .filter(file -> !sums.containsKey(file))
            .count();
    return new Checksums(plan, sums, problems, outside, found.unfollowed.size());
  }

  /** Whether no played file or plugin's setting is missing, and everything could be read. */
  public boolean isComplete() {
    return plan.missing() == 0 && plan.settingsLost().isEmpty() && problems.isEmpty();
  }

  /**
   * The text that {@code sha256sum -c} reads in this folder. It skips the remarks, which come
   * first.
   */
  public String manifest(Path folder, List<String> remarks) {
    StringBuilder text = new StringBuilder();
    remarks.forEach(remark -> text.append("# ").append(Visible.of(remark)).append('\n'));
    sums.forEach(
        (file, sum) -> {
          Path name =
              Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
          text.append(line(sum, name.toString().replace(File.separatorChar, '/')));
        });
    return text.toString();
  }

  /**
   * A line whose name has escapes starts with a backslash. A bare "-" would mean standard input.
   */
  static String line(String sum, String name) {
    String escaped = name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    String start = escaped.equals(name) ? "" : "\\";
    return start + sum + "  " + (name.equals("-") ? "./-" : escaped) + "\n";
  }
}
