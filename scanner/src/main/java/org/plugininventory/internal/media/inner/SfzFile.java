package org.plugininventory.internal.media.inner;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.io.CodePage;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;

/** An SFZ instrument names its samples, and the files that it includes, from its own folder. */
final class SfzFile {
  private static final String INCLUDED = "#include ";
  private static final int MOST_INCLUDES = 10_000;
  private static final int DEEPEST_INCLUDE = 32;

  /** A value may hold spaces, so it runs up to the next header, opcode or directive. */
  private static final Pattern STATEMENT =
      Pattern.compile(
          "#include[ \\t]*+\"([^\"\\r\\n]*+)\"|#define[ \\t]++(\\$\\w++)[ \\t]++(\\S*+)|(<control>)|(?<![\\w$])(sample|default_path|name)=");

  private static final Pattern VALUE_END =
      Pattern.compile("[\\r\\n<]|[ \\t](?:[\\w$]++=|#include|#define)");
  private static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\w++");

  private final Location folder;
  private final Map<String, String> defined = new HashMap<>();
  private final Map<String, MediaRef> needs = new LinkedHashMap<>();
  private final Set<String> embedded = new HashSet<>();
  private String defaultPath = "";
  private int includes;
  private long characters;

  private SfzFile(Location folder) {
    this.folder = folder;
  }

  static InnerFiles.Needs read(Location file) throws IOException {
    SfzFile sfz = new SfzFile(file.parent());
    sfz.follow(file, 0);
    sfz.needs.keySet().removeAll(sfz.embedded);
    return new InnerFiles.Needs(List.copyOf(sfz.needs.values()), false);
  }

  private void follow(Location file, int depth) throws IOException {
    // People type these files. What is not UTF-8 is the code page of old Windows tools.
    String text = COMMENT.matcher(CodePage.WESTERN.decode(file.bytes())).replaceAll("");
    characters += text.length();
    Limits.check(characters, Limits.MEDIA_CHARS, "limit.charactersPathsMedia");
    Limits.check(needs.size(), Limits.MEDIA_FILES, "limit.mediaFilesSession");
    Matcher end = VALUE_END.matcher(text);
    for (Matcher statement = STATEMENT.matcher(text); statement.find(); ) {
      if (statement.group(1) != null) {
        include(expanded(statement.group(1)), depth);
      } else if (statement.group(2) != null) {
        defined.put(statement.group(2), expanded(statement.group(3)));
      } else if (statement.group(4) != null) {
        defaultPath = "";
      } else {
        int stop = end.find(statement.end()) ? end.start() : text.length();
        take(statement.group(5), expanded(text.substring(statement.end(), stop).strip()));
        statement.region(stop, text.length());
      }
    }
  }

  private void take(String opcode, String value) {
    if (opcode.equals("default_path")) {
      defaultPath = value;
    } else if (opcode.equals("name")) {
      embedded.add(defaultPath + value);
    } else if (!value.isEmpty() && !value.startsWith("*")) {
      // A name with a star is a generator, such as *sine.
      String path = MediaPath.of(value).isAbsolute() ? value : defaultPath + value;
      needs.computeIfAbsent(path, unseen -> MediaPath.of(path).loaded());
    }
  }

  private void include(String path, int depth) throws IOException {
    Limits.checkNesting(depth + 1, DEEPEST_INCLUDE);
    Limits.checkNesting(++includes, MOST_INCLUDES);
    needs.computeIfAbsent(INCLUDED + path, unseen -> MediaPath.of(path).loaded());
    Location file = folder;
    for (String name : PathNames.slashed(path).split("/", -1)) {
      Location exact;
      try {
        exact = file.resolve(name);
      } catch (InvalidPathException noSuchName) {
        return;
      }
      // Players find an included file in any letter case, as on the computer that it was written
      // on.
      file =
          exact.exists() || !file.isFolder()
              ? exact
              : file.children().stream()
                  .filter(child -> child.name().equalsIgnoreCase(name))
                  .findFirst()
                  .orElse(exact);
    }
    if (file.isFile()) {
      follow(file, depth + 1);
    }
  }

  private String expanded(String value) throws LimitExceededException {
    Limits.checkName(value);
    String result = VARIABLE.matcher(value).replaceAll(found -> valueOf(found.group()));
    Limits.checkName(result);
    return result;
  }

  /**
   * A variable's name ends where a defined one does: {@code $KIT_a} may be {@code $KIT} and more.
   */
  private String valueOf(String name) {
    int length = name.length();
    while (length > 1 && !defined.containsKey(name.substring(0, length))) {
      length--;
    }
    return Matcher.quoteReplacement(
        defined.getOrDefault(name.substring(0, length), "$") + name.substring(length));
  }
}
