package org.plugininventory.internal.transfer.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.model.Os;

/** The shells that a clean-up script is written for, and how each keeps any text as text. */
public enum ScriptLanguage {
  SH("cleanup.sh", "aside", "searched", "\"$home\""),
  POWERSHELL("cleanup.ps1", "Aside", "Searched", "$HOME");

  /** What Java reads in place of bytes of a name that are not UTF-8. */
  private static final String UNDECODED = "\uFFFD";

  final String template;
  private final String moveFunction;
  private final String searchedFunction;
  private final String home;

  ScriptLanguage(String template, String moveFunction, String searchedFunction, String home) {
    this.template = template;
    this.moveFunction = moveFunction;
    this.searchedFunction = searchedFunction;
    this.home = home;
  }

  public static ScriptLanguage of(Os os) {
    return os == Os.WINDOWS ? POWERSHELL : SH;
  }

  /** The line that moves one file. A path that is not UTF-8 is followed by a pattern for it. */
  String move(String name, String path) {
    String line = "  " + moveFunction + " " + word(literals(Visible.of(name))) + " " + path(path);
    return this == SH && path.contains(UNDECODED)
        ? line + " " + path(path).replaceAll(UNDECODED + "+", "'*'")
        : line;
  }

  /** The line that names the project of the files that follow. */
  String project(String folder) {
    return "  " + (this == SH ? "project" : "Project") + " " + path(folder);
  }

  /** The line that names a folder into which nothing is set aside. */
  String searched(String folder) {
    return "  " + searchedFunction + " " + path(folder);
  }

  /** A path may start with {@code ~}. */
  private String path(String path) {
    List<String> parts = new ArrayList<>(path.startsWith("~") ? List.of(home) : List.of());
    parts.addAll(literals(path.startsWith("~") ? path.substring(1) : path));
    return word(parts);
  }

  private String word(List<String> parts) {
    return this == SH || parts.size() == 1
        ? String.join("", parts)
        : "(" + String.join(" + ", parts) + ")";
  }

  /**
   * Control characters are spelt as codes, so that a name cannot look like a further command. So
   * are surrogates in PowerShell, since a name on Windows may hold half of a pair.
   */
  private List<String> literals(String text) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      String one = text.substring(at, at + 1);
      if (Visible.isControl(text.charAt(at))
          || (this == POWERSHELL && Character.isSurrogate(text.charAt(at)))) {
        parts.add(quoted(text.substring(start, at)));
        parts.add(code(one));
        start = at + 1;
      }
    }
    parts.add(quoted(text.substring(start)));
    return parts;
  }

  String quoted(String text) {
    // PowerShell takes typographic quotes for plain ones.
    return "'"
        + (this == SH ? text.replace("'", "'\\''") : text.replaceAll("['\u2018-\u201B]", "$0$0"))
        + "'";
  }

  private String code(String character) {
    if (this == POWERSHELL) {
      return "[char]" + (int) character.charAt(0);
    }
    StringBuilder octal = new StringBuilder();
    for (byte one : character.getBytes(UTF_8)) {
      octal.append('\\').append(Integer.toOctalString(one & 0xFF));
    }
    return character.equals("\n") ? "\"$newline\"" : "\"$(printf '" + octal + "')\"";
  }
}
