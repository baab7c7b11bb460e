package org.plugininventory.internal.installed.dawlist;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.io.CodePage;

/** A {@code key=value} line and the section that it is in. */
public record IniLine(String section, String key, String value) {
  /** What the file gives for a key in any section, but for empty values. */
  public static List<String> valuesOf(String key, DiskFile file, Problems problems) {
    List<IniLine> lines = requireNonNullElse(problems.read(file, () -> allIn(file)), List.of());
    return lines.stream()
        .filter(line -> line.key.equals(key) && !line.value.isEmpty())
        .map(IniLine::value)
        .toList();
  }

  static List<IniLine> allIn(DiskFile file) throws IOException {
    List<IniLine> lines = new ArrayList<>();
    String section = "";
    for (String raw : CodePage.WESTERN.decode(file.bytes()).lines().toList()) {
      String line = raw.strip();
      int equals = line.indexOf('=');
      if (line.startsWith("[") && line.endsWith("]")) {
        section = line.substring(1, line.length() - 1);
      } else if (equals > 0) {
        String key = line.substring(0, equals).strip();
        lines.add(new IniLine(section, key, unquoted(line.substring(equals + 1).strip())));
      }
    }
    return lines;
  }

  private static String unquoted(String value) {
    boolean quoted = value.startsWith("\"") && value.length() > 1 && value.endsWith("\"");
    return quoted ? value.substring(1, value.length() - 1) : value;
  }
}
