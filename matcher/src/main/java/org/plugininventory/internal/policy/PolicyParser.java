package org.plugininventory.internal.policy;

import info.debatty.java.stringsimilarity.OptimalStringAlignment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Status;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.given.InputError;
import org.plugininventory.internal.match.link.Alias;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.policy.Ignore.Subject;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.Keyed;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a policy strictly: a misspelt key would otherwise switch a check off in silence. */
final class PolicyParser {
  private static final String UNREAD = "unread";
  private static final String MEDIA = "media";
  private static final String DAW = "daw";
  private static final String UNUSED_RULE = "unused-rule";
  private static final int SLIPS_FORGIVEN = 2;
  private static final OptimalStringAlignment EDITS = new OptimalStringAlignment();

  private final List<InputError> errors = new ArrayList<>();
  private final Map<Status, Level> levels = new EnumMap<>(Status.class);
  private final List<Ignore> ignores = new ArrayList<>();
  private final List<Alias> aliases = new ArrayList<>();
  private final List<Policy.Moved> moves = new ArrayList<>();
  private final Map<String, Level> others = new HashMap<>();

  PolicyFile parse(String text) {
    for (Status status : Status.values()) {
      levels.put(
          status,
          status == Status.INSTALLED ? Level.OFF : status.blocks() ? Level.ERROR : Level.WARN);
    }
    Cause failure =
        Attempt.failureOf(
            () -> {
              Limits.check(text.length(), Limits.POLICY_CHARS, "limit.charactersPolicy");
              // The parser recovers from a mistake at each line and comma, and that is slow.
              Limits.check(
                  text.chars().filter(one -> one == '\n' || one == ',').count(),
                  Limits.POLICY_ENTRIES,
                  "limit.linesCommasPolicy");
              read(Toml.parse(text));
            });
    if (failure != null) {
      errors.add(InputError.ofFile(failure.toString()));
    }
    errors.sort(Comparator.comparingInt(InputError::line));
    return new PolicyFile(
        new Policy(
            levels,
            others.getOrDefault(UNREAD, Level.ERROR),
            others.getOrDefault(MEDIA, Level.ERROR),
            others.getOrDefault(DAW, Level.ERROR),
            others.getOrDefault(UNUSED_RULE, Level.WARN),
            ignores,
            aliases,
            moves),
        errors);
  }

  private void read(TomlParseResult toml) {
    for (TomlParseError error : toml.errors()) {
      String cause = Messages.text("mistake.notToml", String.valueOf(error.getMessage()));
      error(error.position().line(), "", cause);
    }
    Object version = toml.get("version");
    if (version instanceof Long number && number > PolicyFile.VERSION) {
      String cause = Messages.text("mistake.newerPolicy", number.toString(), PolicyFile.VERSION);
      error(toml, "version", cause);
    } else if (version != null && !version.equals((long) PolicyFile.VERSION)) {
      error(toml, "version", Messages.text("mistake.wrongVersion", PolicyFile.VERSION));
    }
    if (errors.isEmpty()) {
      onlyKeys(toml, List.of("version", "levels", "ignore", "alias", "moved", "keep", "vouch"));
      levels(toml);
      each(toml, "ignore", this::ignore);
      each(toml, "alias", this::alias);
      each(toml, "keep", this::keep);
      each(toml, "moved", this::moved);
      each(toml, "vouch", this::vouch);
    }
  }

  private void levels(TomlTable toml) {
    if (!(toml.get("levels") instanceof TomlTable table)) {
      if (toml.contains("levels")) {
        error(toml, "levels", Messages.text("mistake.levelsTable"));
      }
      return;
    }
    List<String> keys = new ArrayList<>(Stream.of(Status.values()).map(Status::key).toList());
    keys.addAll(List.of(UNREAD, MEDIA, DAW, UNUSED_RULE));
    onlyKeys(table, keys);
    for (String key : keys) {
      Object value = table.get(key);
      Level level = value instanceof String word ? Keyed.find(Level.values(), word) : null;
      Status status = Keyed.find(Status.values(), key);
      if (level == null) {
        if (value != null) {
          error(table, key, Messages.text("mistake.level"));
        }
      } else if (status == null) {
        others.put(key, level);
      } else {
        levels.put(status, level);
      }
    }
  }

  private void each(TomlTable toml, String key, BiConsumer<TomlTable, Integer> action) {
    Object value = toml.get(key);
    if (value instanceof TomlArray array
        && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
      for (int i = 0; i < array.size(); i++) {
        action.accept(array.getTable(i), array.inputPositionOf(i).line());
      }
    } else if (value != null) {
      error(toml, key, Messages.text("mistake.listOfTables", key));
    }
  }

  private void ignore(TomlTable rule, int line) {
    String key = pluginOr("path", rule, line, "ignore", "mistake.pluginOrPath");
    if (key != null) {
      Subject subject = key.equals("plugin") ? Subject.PLUGIN : Subject.PATH;
      ignores.add(new Ignore(subject, text(rule, key, line), text(rule, "reason", line), line));
    }
  }

  private void keep(TomlTable rule, int line) {
    String key = pluginOr("vendor", rule, line, "keep", "mistake.pluginOrVendor");
    if (key != null) {
      Subject subject = key.equals("plugin") ? Subject.KEPT_PLUGIN : Subject.KEPT_VENDOR;
      String pattern = text(rule, key, line);
      String reason =
          rule.contains("reason") ? text(rule, "reason", line) : Messages.text("brief.kept");
      ignores.add(new Ignore(subject, pattern, reason, line));
    }
  }

  private void vouch(TomlTable rule, int line) {
    String key = pluginOr("library", rule, line, "vouch", "mistake.pluginOrLibrary");
    if (key != null) {
      Subject subject = key.equals("plugin") ? Subject.VOUCHED_PLUGIN : Subject.VOUCHED_LIBRARY;
      String pattern = text(rule, key, line);
      ignores.add(
          new Ignore(
              subject, pattern, rule.contains("reason") ? text(rule, "reason", line) : "", line));
    }
  }

  /** Which of the two keys the rule has. Null, with an error, if it has both or neither. */
  private @Nullable String pluginOr(
      String other, TomlTable rule, int line, String table, String mistakeKey) {
    onlyKeys(rule, List.of("plugin", other, "reason"));
    if (rule.contains(other) == rule.contains("plugin")) {
      error(line, table, Messages.text(mistakeKey));
      return null;
    }
    return rule.contains(other) ? other : "plugin";
  }

  private void alias(TomlTable rule, int line) {
    onlyKeys(rule, List.of("plugin", "installed", "same", "reason"));
    if (rule.get("same") instanceof Boolean same) {
      aliases.add(new Alias(text(rule, "plugin", line), text(rule, "installed", line), same, line));
    } else {
      error(lineOf(rule, "same", line), "same", Messages.text("mistake.needsFlag"));
    }
  }

  private void moved(TomlTable rule, int line) {
    onlyKeys(rule, List.of("from", "to", "reason"));
    String to = text(rule, "to", line);
    if (!to.isEmpty() && !to.matches("(?s)([/\\\\]|\\p{Alpha}:[/\\\\])[^\\x00]*")) {
      error(rule, "to", Messages.text("mistake.needsWholePath"));
    }
    moves.add(new Policy.Moved(new FolderMove(text(rule, "from", line), to), line));
  }

  private String text(TomlTable rule, String key, int line) {
    if (rule.get(key) instanceof String text && !text.isBlank()) {
      return text;
    }
    error(lineOf(rule, key, line), key, Messages.text("mistake.needsText"));
    return "";
  }

  private void onlyKeys(TomlTable table, List<String> known) {
    for (String key : table.keySet()) {
      if (!known.contains(key)) {
        String hint =
            known.stream()
                .filter(near -> EDITS.distance(near, Word.fold(key)) <= SLIPS_FORGIVEN)
                .findFirst()
                .map(near -> Messages.text("mistake.misspeltKey", near))
                .orElse(Messages.text("mistake.unknownKey", String.join(", ", known)));
        error(table, key, hint);
      }
    }
  }

  private void error(TomlTable table, String key, String cause) {
    error(lineOf(table, key, 0), key, cause);
  }

  private void error(int line, String place, String cause) {
    errors.add(new InputError(line, place, cause, true));
  }

  private static int lineOf(TomlTable table, String key, int otherwise) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? otherwise : position.line();
  }
}
