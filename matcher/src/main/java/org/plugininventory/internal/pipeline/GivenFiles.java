package org.plugininventory.internal.pipeline;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.catalog.OwnRows;
import org.plugininventory.internal.catalog.OwnRowsParser;
import org.plugininventory.internal.given.InputError;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.policy.Policy;
import org.plugininventory.internal.policy.PolicyFile;
import org.plugininventory.internal.snapshot.StoredFile;

/** Opens the paths and files that the user named. An error in one of them stops the audit. */
public final class GivenFiles {
  private static final int ERRORS_SHOWN = 10;

  private GivenFiles() {}

  /** The absolute form of a path that exists. */
  public static Path existing(Path given, Environment environment) throws AuditException {
    Path path = environment.workingFolder().resolve(given);
    if (Files.notExists(path)) {
      throw new AuditException(Messages.text("mistake.noSuchFile", given));
    }
    Path tidy = path.normalize();
    try {
      // After a link, ".." leads elsewhere than dropping a name does.
      return tidy.equals(path) || (Files.exists(tidy) && Files.isSameFile(tidy, path))
          ? tidy
          : path.toRealPath();
    } catch (IOException e) {
      throw unreadable(given, e);
    }
  }

  /** The path behind any links. */
  public static Path real(Path given, Environment environment) throws AuditException {
    try {
      return existing(given, environment).toRealPath();
    } catch (IOException e) {
      throw unreadable(given, e);
    }
  }

  public static StoredFile stored(Path given, Environment environment) throws AuditException {
    StoredFile file = StoredFile.read(existing(given, environment));
    refuse(given, file.errors());
    return file;
  }

  /** The snapshots in these files and folders. Namesakes are renamed after their files. */
  public static List<StoredFile> stored(List<Path> given, Environment environment)
      throws AuditException {
    List<Path> files = snapshotFiles(given, environment);
    List<StoredFile> stored = new ArrayList<>();
    for (Path file : files) {
      stored.add(stored(file, environment));
    }
    for (Function<Path, String> name :
        List.<Function<Path, String>>of(StoredFile::nameOf, Path::toString)) {
      Map<String, Long> counts =
          stored.stream().collect(groupingBy(one -> one.machine().name(), Collectors.counting()));
      for (int i = 0; i < stored.size(); i++) {
        if (counts.getOrDefault(stored.get(i).machine().name(), 0L) > 1) {
          stored.set(i, stored.get(i).withName(name.apply(files.get(i))));
        }
      }
    }
    return stored;
  }

  /** The given files, with each folder replaced by the .json files in it: pc2 before pc10. */
  public static List<Path> snapshotFiles(List<Path> given, Environment environment)
      throws AuditException {
    List<Path> files = new ArrayList<>();
    for (Path path : given) {
      Path place = existing(path, environment);
      if (!Files.isDirectory(place)) {
        files.add(path);
        continue;
      }
      try (Stream<Path> entries = Files.list(place)) {
        List<String> names =
            entries
                .map(entry -> String.valueOf(entry.getFileName()))
                .filter(name -> !name.startsWith(".") && isJson(name))
                .sorted(
                    comparing((String name) -> name.replaceAll("\\d+", "0"))
                        .thenComparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        if (names.isEmpty()) {
          throw new AuditException(Messages.text("mistake.noSnapshot", path));
        }
        names.forEach(name -> files.add(path.resolve(name)));
      } catch (IOException e) {
        throw unreadable(path, e);
      }
    }
    return files;
  }

  /** Whether the path is a snapshot or a JSON report, and so no session. */
  public static boolean isSnapshot(Path path, Environment environment) {
    return isJson(path.toString())
        && StoredFile.read(environment.workingFolder().resolve(path)).errors().stream()
            .noneMatch(InputError::fatal);
  }

  private static boolean isJson(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  static Policy policy(Path given, Environment environment) throws AuditException {
    PolicyFile file = policyFile(existing(given, environment));
    refuse(given, file.errors());
    return file.policy();
  }

  public static PolicyFile policyFile(Path path) {
    try {
      return PolicyFile.parse(Unicode.strict(path));
    } catch (IOException e) {
      return new PolicyFile(Policy.NONE, List.of(InputError.ofFile(Causes.of(e).toString())));
    }
  }

  private static AuditException unreadable(Path given, IOException failure) {
    return new AuditException(given + ": " + Causes.of(failure), failure);
  }

  private static void refuse(Path file, List<InputError> errors) throws AuditException {
    List<String> lines =
        errors.stream().filter(InputError::fatal).map(error -> error.describe(file)).toList();
    if (!lines.isEmpty()) {
      int more = lines.size() - ERRORS_SHOWN;
      String shown = lines.stream().limit(ERRORS_SHOWN).collect(joining("\n"));
      throw new AuditException(
          more > 0 ? shown + "\n" + Messages.text("mistake.more", more) : shown);
    }
  }

  /**
   * The shipped catalogue, with the rows of the given file or else of the one in the usual place.
   */
  static Catalog catalog(@Nullable Path given, Environment environment) throws AuditException {
    Path file = given != null ? given : environment.settingsFolder().resolve("catalogue.csv");
    if (given == null && !Files.exists(file)) {
      return Catalog.shipped();
    }
    OwnRowsParser.Result own = catalogFile(existing(file, environment));
    refuse(file, own.errors());
    return new Catalog(own.rows());
  }

  public static OwnRowsParser.Result catalogFile(Path path) {
    try {
      String text = Unicode.strict(path);
      Limits.check(text.length(), Limits.CATALOGUE_CHARS, "limit.charactersCatalogue");
      Limits.check(text.lines().count(), Limits.CATALOGUE_LINES, "limit.linesCatalogue");
      return OwnRowsParser.parse(text);
    } catch (IOException e) {
      return new OwnRowsParser.Result(
          OwnRows.NONE, 0, List.of(InputError.ofFile(Causes.of(e).toString())));
    }
  }
}
