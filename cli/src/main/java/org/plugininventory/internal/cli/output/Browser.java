package org.plugininventory.internal.cli.output;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Product;
import org.plugininventory.model.Os;

/** Shows a report or the app in the user's browser. */
public final class Browser {
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");

  private Browser() {}

  /**
   * A place for a report that is only to be looked at. A Snap's or Flatpak's browser cannot read
   * {@code /tmp} or hidden folders, so on Linux it is in Downloads, or else the home folder.
   */
  public static OutputFile temporaryPage(Environment environment) throws AuditException {
    try {
      Path folder =
          Stream.of(environment.home().resolve("Downloads"), environment.home())
              .filter(
                  place ->
                      environment.os() == Os.LINUX
                          && Files.isDirectory(place)
                          && Files.isWritable(place))
              .findFirst()
              .orElse(Path.of(System.getProperty("java.io.tmpdir")));
      Path file = Files.createTempFile(folder, Product.NAME + "-", ".html");
      return new OutputFile(file, file);
    } catch (IOException e) {
      throw new AuditException(Messages.text("output.noTemporary", Causes.of(e)), e);
    }
  }

  /** The audit stands whether or not this works, so a failure is only told. */
  public static void open(String page, Streams streams, Environment environment) {
    for (List<String> command : commands(page, environment)) {
      ProcessBuilder browser =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD);
      if (Attempt.of(browser::start).failure() == null) {
        return;
      }
    }
    streams.tell(Messages.text("output.noBrowser", page));
  }

  /** What to try, in order. */
  static List<List<String>> commands(String page, Environment environment) {
    String windows = requireNonNullElse(environment.variable("SystemRoot"), "C:\\Windows");
    String browsers = requireNonNullElse(environment.variable("BROWSER"), "xdg-open");
    return switch (environment.os()) {
      case MACOS -> List.of(List.of("/usr/bin/open", page));
      // Explorer splits a path at a comma unless it is quoted.
      case WINDOWS -> List.of(List.of(windows + "\\explorer.exe", "\"" + page + "\""));
      case LINUX ->
          Stream.of(browsers.split(":", -1))
              .filter(entry -> !entry.isBlank())
              .map(entry -> command(entry.strip(), page))
              .toList();
    };
  }

  /** An entry of {@code $BROWSER} is a program and its arguments, in which %s is the page. */
  private static List<String> command(String entry, String page) {
    List<String> words =
        new File(entry).isFile()
            ? List.of(entry)
            : WORD.matcher(entry)
                .results()
                .map(word -> word.group().replaceAll("^([\"'])(.*)\\1$", "$2"))
                .toList();
    return entry.contains("%s")
        ? words.stream().map(word -> word.replace("%s", page)).toList()
        : Stream.concat(words.stream(), Stream.of(page)).toList();
  }
}
