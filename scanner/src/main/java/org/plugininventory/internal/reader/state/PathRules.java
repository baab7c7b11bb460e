package org.plugininventory.internal.reader.state;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.plugininventory.internal.base.Shipped;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.PluginRef;

/** What is known of the paths in particular plugins' states, from {@code paths.tsv}. */
final class PathRules {
  /** What it means if the file is gone. */
  enum Need {
    NEEDED,
    DOUBTFUL,
    NEEDLESS
  }

  private record Rule(Pattern plugin, Pattern path, Need need) {}

  private static final List<Rule> RULES = load();

  private PathRules() {}

  /** By the first rule that fits the plugin's name, file or id, and the path. */
  static Need of(PluginRef plugin, String path, Need otherwise) {
    String known = plugin.name() + '\n' + plugin.fileName() + '\n' + plugin.id();
    String slashed = PathNames.slashed(path);
    for (Rule rule : RULES) {
      if (rule.plugin().matcher(known).find() && rule.path().matcher(slashed).find()) {
        return rule.need();
      }
    }
    return otherwise;
  }

  private static List<Rule> load() {
    return Shipped.lines(PathRules.class, "paths.tsv").stream()
        .map(line -> line.split("\t", -1))
        .map(
            cells ->
                new Rule(
                    Pattern.compile(cells[0], Pattern.CASE_INSENSITIVE | Pattern.MULTILINE),
                    Pattern.compile(cells[1], Pattern.CASE_INSENSITIVE),
                    Need.valueOf(cells[2].toUpperCase(Locale.ROOT))))
        .toList();
  }
}
