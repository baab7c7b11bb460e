package org.plugininventory.internal.policy;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.policy.Ignore.Subject;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginRef;

/** Applies the ignore, keep and vouch rules, and remembers which of them matched anything. */
public final class Ignores {
  private final List<Ignore> rules;
  private final List<Pattern> patterns;
  private final BitSet matched = new BitSet();

  public Ignores(List<Ignore> rules) {
    this.rules = rules;
    this.patterns = rules.stream().map(Ignores::compile).toList();
  }

  /** The reason for ignoring this plugin, or null. */
  public @Nullable String ofPlugin(PluginRef plugin) {
    return reason(Subject.PLUGIN, plugin.name(), plugin.id());
  }

  /** The reason for ignoring this path, or null. */
  public @Nullable String ofPath(String path) {
    return reason(Subject.PATH, path);
  }

  /** Whether a rule vouches for all that the plugin loads, or for this library. */
  public boolean vouchesFor(PluginRef plugin, @Nullable String library) {
    boolean all = reason(Subject.VOUCHED_PLUGIN, plugin.name(), plugin.id()) != null;
    return reason(Subject.VOUCHED_LIBRARY, library) != null || all;
  }

  /** The reason for keeping this installed plugin, or null. */
  public @Nullable String keeps(InstalledPlugin plugin, @Nullable String vendor) {

    String path = requireNonNullElse(plugin.path(), "");
    String byName =
        reason(
            Subject.KEPT_PLUGIN,
            plugin.name(),
            plugin.id(),
            PathNames.last(path),
            ProductName.stemOf(path));
    String byVendor = reason(Subject.KEPT_VENDOR, vendor, plugin.vendor());
    return byName != null ? byName : byVendor;
  }

  List<Ignore> idle() {
    return IntStream.range(0, rules.size())
        .filter(i -> !matched.get(i))
        .mapToObj(rules::get)
        .toList();
  }

  /** The first rule's reason for the first name that has one. Every rule that matches is noted. */
  private @Nullable String reason(Subject subject, @Nullable String... names) {
    String reason = null;
    for (String name : names) {
      for (int i = 0; name != null && i < rules.size(); i++) {
        if (rules.get(i).subject() == subject
            && patterns.get(i).matcher(Word.fold(name)).matches()) {
          matched.set(i);
          reason = reason != null ? reason : rules.get(i).reason();
        }
      }
    }
    return reason;
  }

  /**
   * Turns a pattern into a regex. Only * is a wildcard, and a folder matches everything below it.
   */
  private static Pattern compile(Ignore rule) {
    boolean isPath = rule.subject() == Subject.PATH;
    String glob = Word.fold(rule.pattern());
    if (isPath) {
      glob = PathNames.slashed(glob).replaceAll("^\\./|/+$", "");
    }
    String regex =
        Pattern.compile("\\*\\*/|\\*+|[^*]+")
            .matcher(glob)
            .replaceAll(part -> Matcher.quoteReplacement(translate(part.group(), isPath)));
    return Pattern.compile(regex + (isPath ? "(/.*)?" : ""), Pattern.DOTALL);
  }

  private static String translate(String part, boolean isPath) {
    if (!part.startsWith("*")) {
      return Pattern.quote(part);
    }
    return part.equals("**/") ? "(.*/)?" : isPath && part.length() == 1 ? "[^/]*" : ".*";
  }
}
