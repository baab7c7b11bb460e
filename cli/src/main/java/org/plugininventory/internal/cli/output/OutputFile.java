package org.plugininventory.internal.cli.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.platform.AtomicFile;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.scan.Readers;

/**
 * A file to write: whole or not at all, and never over a session or a plugin.
 *
 * @param given as the user spelt it
 * @param place where it really is, behind any links
 */
public record OutputFile(Path given, Path place) {
  private static final Set<String> PLUGIN_ENDINGS =
      Set.of(
          "vst",
          "vst3",
          "component",
          "clap",
          "aaxplugin",
          "appex",
          "lv2",
          "bundle",
          "dll",
          "so",
          "dylib",
          "jsfx");
  private static final Set<String> REPORT_ENDINGS =
      Set.of("html", "htm", "json", "csv", "md", "sqlite", "txt");

  private static final int HEAD_BYTES = 512;

  public static OutputFile checked(Path given, List<Path> inputs, Environment environment)
      throws AuditException {
    Path path = environment.workingFolder().resolve(given);
    try {
      if (Files.isDirectory(path)) {
        throw refusal(given, Messages.text("output.isFolder"));
      }
      if (isDevice(path) && !isSessionOrPlugin(path.normalize())) {
        if (ending(given).equals("sqlite")) {
          throw refusal(given, Messages.text("output.databaseOnDevice"));
        }
        return new OutputFile(given, path);
      }
      Path folder = path.getParent();
      if (folder == null || !Files.isDirectory(folder)) {
        throw refusal(given, Messages.text("output.noFolder"));
      }
      boolean exists = Files.exists(path);
      Path place = exists ? path.toRealPath() : folder.toRealPath().resolve(path.getFileName());
      if (isSessionOrPlugin(path.normalize()) || isSessionOrPlugin(place)) {
        throw refusal(given, Messages.text("output.protectedPlace"));
      }
      if (exists && !isReplaceable(place)) {
        throw refusal(given, Messages.text("output.notAReport"));
      }
      for (Path input : inputs) {
        Path read = environment.workingFolder().resolve(input);
        if (exists && Files.exists(read) && Files.isSameFile(read, place)) {
          throw refusal(given, Messages.text("output.isInput"));
        }
      }
      if (!Files.isWritable(Objects.requireNonNull(place.getParent()))
          || (exists && !Files.isWritable(place))) {
        throw refusal(given, Messages.text("output.denied"));
      }
      return new OutputFile(given, place);
    } catch (IOException e) {
      throw refusal(given, Causes.of(e).toString());
    }
  }

  /** The format that the ending names; HTML for any other ending. */
  public ReportFormat format() {
    return switch (ending()) {
      case "json" -> ReportFormat.JSON;
      case "csv" -> ReportFormat.CSV;
      case "md" -> ReportFormat.MD;
      case "sqlite" -> ReportFormat.SQLITE;
      default -> ReportFormat.HTML;
    };
  }

  public String ending() {
    return ending(given);
  }

  public static String ending(Path file) {
    return PathNames.extension(Word.fold(String.valueOf(file.getFileName())));
  }

  public void write(Destination.Content content) throws AuditException {

    try {
      if (isDevice(place)) {
        fill(place, content); // A rename would replace the device itself.
      } else {
        AtomicFile.write(place, draft -> fillAndSync(draft, content));
      }
    } catch (IOException e) {
      throw refusal(given, Causes.of(e).toString());
    }
  }

  private static void fill(Path file, Destination.Content content) throws IOException {
    try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(stream);
    }
  }

  /** Writes and syncs. A network drive may report a full disk only at the sync. */
  private static void fillAndSync(Path draft, Destination.Content content) throws IOException {
    fill(draft, content);
    try (FileChannel file = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      file.force(false);
    }
  }

  private static boolean isDevice(Path path) {
    return path.startsWith("/dev/stdout") || (Files.exists(path) && !Files.isRegularFile(path));
  }

  private static boolean isSessionOrPlugin(Path file) {
    if (Readers.isSessionPath(file) || PLUGIN_ENDINGS.contains(ending(file))) {
      return true;
    }
    // A bundle has a plugin's ending and its parts; "~/.vst3" is only a folder of plugins.
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (PLUGIN_ENDINGS.contains(ending(folder))
          && (Files.exists(folder.resolve("Contents"))
              || Files.exists(folder.resolve("manifest.ttl")))) {
        return true;
      }
    }
    return false;
  }

  /** Checks the first bytes too, since a session may be renamed and a JSFX needs no ending. */
  private static boolean isReplaceable(Path file) throws IOException {
    try (Input input = Input.open(file)) {
      byte[] bytes = input.head(HEAD_BYTES);
      String head = new String(bytes, StandardCharsets.ISO_8859_1);
      boolean plainText = Stream.of("\0", "<?xml", "desc:", "@init").noneMatch(head::contains);
      return !Readers.recognise(bytes) && (plainText || REPORT_ENDINGS.contains(ending(file)));
    }
  }

  private static AuditException refusal(Path given, String cause) {
    return new AuditException(Messages.text("output.cannotWrite", given, cause));
  }
}
