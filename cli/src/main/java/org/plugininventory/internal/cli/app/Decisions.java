package org.plugininventory.internal.cli.app;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Status;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.given.InputError;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.internal.match.link.Alias;
import org.plugininventory.internal.pipeline.GivenFiles;
import org.plugininventory.internal.platform.AtomicFile;
import org.plugininventory.internal.policy.Ignore;
import org.plugininventory.internal.policy.Policy;
import org.plugininventory.internal.policy.PolicyFile;
import org.plugininventory.model.FolderMove;
import org.tomlj.Toml;

/** The matches, files and sounds that the user has settled, kept as the rules of a policy file. */
record Decisions(Path file) {
  /** Every level is off, so that on the command line the file settles matches and fails nothing. */
  private static String opening() {
    List<String> levels = new ArrayList<>(Stream.of(Status.values()).map(Status::key).toList());
    levels.addAll(List.of("unread", "media", "daw", "unused-rule"));
    return "# Matches settled in the app. On the command line: --policy THIS-FILE\n"
        + ("version = " + PolicyFile.VERSION + "\n\n[levels]\n")
        + levels.stream().map(level -> level + " = \"off\"\n").collect(joining());
  }

  /** Switches off the levels that a file of version 1.0 does not name, as they were off then. */
  synchronized void upgrade() throws IOException {
    if (policy() == null) {
      return;
    }
    String stored = Unicode.strict(file);
    String text = stored;
    for (String level : List.of("daw", "media")) {
      if (!Pattern.compile("(?m)^\\h*" + level + "\\h*=").matcher(text).find()) {
        text = text.replaceFirst("(?m)^\\[levels]$", "$0\n" + level + " = \"off\"");
      }
    }
    if (!text.equals(stored)) {
      write(text.stripTrailing());
    }
  }

  /** The file, once there is one. */
  @Nullable Path policy() {
    return Files.exists(file) ? file : null;
  }

  /** The file's text; the opening alone until there is an answer, and "" if it cannot be read. */
  synchronized String text() {
    return (policy() == null
            ? opening()
            : Attempt.of(() -> Unicode.strict(file)).orElse(unread -> ""))
        .stripTrailing();
  }

  /** Puts an earlier text back, unless the file has changed since it was {@code expected}. */
  synchronized boolean replace(String expected, String earlier) throws IOException {
    boolean unchanged = text().equals(expected);
    if (unchanged) {
      write(earlier);
    }
    return unchanged;
  }

  /** The mistakes that keep the file from being used. */
  public List<String> faults() {
    return policy() == null
        ? List.of()
        : GivenFiles.policyFile(file).errors().stream().map(error -> error.describe(file)).toList();
  }

  private Policy rules() {
    return GivenFiles.policyFile(file).policy();
  }

  List<Alias> all() {
    return rules().aliases();
  }

  Stream<Policy.Moved> moves() {
    return rules().moves().stream();
  }

  Stream<Ignore> kept() {
    return rules().ignores().stream().filter(rule -> rule.subject() == Ignore.Subject.KEPT_PLUGIN);
  }

  Stream<Ignore> vouches() {
    return rules().ignores().stream().filter(rule -> rule.subject().vouches());
  }

  static boolean isOfLibrary(Ignore vouch) {
    return vouch.subject() == Ignore.Subject.VOUCHED_LIBRARY;
  }

  synchronized void settle(String plugin, String installed, boolean same) throws IOException {
    String names = field("plugin", plugin) + field("installed", installed);
    write(without(plugin, installed) + "\n\n[[alias]]" + names + "\nsame = " + same);
  }

  synchronized void forget(String plugin, String installed) throws IOException {
    write(without(plugin, installed));
  }

  private String without(String plugin, String installed) throws IOException {
    return withoutRulesAt(
        all().stream()
            .filter(alias -> alias.plugin().equals(plugin) && alias.installed().equals(installed))
            .map(Alias::line));
  }

  synchronized void settle(FolderMove move) throws IOException {
    write(
        without(move.from())
            + "\n\n[[moved]]"
            + field("from", move.from())
            + field("to", move.to()));
  }

  synchronized void forget(String movedFrom) throws IOException {
    write(without(movedFrom));
  }

  private String without(String movedFrom) throws IOException {
    return withoutRulesAt(
        moves().filter(rule -> rule.move().from().equals(movedFrom)).map(Policy.Moved::line));
  }

  synchronized void keep(String plugin) throws IOException {
    write(without(kept(), plugin) + "\n\n[[keep]]" + field("plugin", plugin));
  }

  synchronized void release(String plugin) throws IOException {
    write(without(kept(), plugin));
  }

  synchronized void vouch(String name, boolean isLibrary) throws IOException {
    String rest = without(vouches().filter(rule -> isOfLibrary(rule) == isLibrary), name);
    write(rest + "\n\n[[vouch]]" + field(isLibrary ? "library" : "plugin", name));
  }

  synchronized void withdraw(String name, boolean isLibrary) throws IOException {
    write(without(vouches().filter(rule -> isOfLibrary(rule) == isLibrary), name));
  }

  private String without(Stream<Ignore> rules, String pattern) throws IOException {
    return withoutRulesAt(rules.filter(rule -> rule.pattern().equals(pattern)).map(Ignore::line));
  }

  /** One line of a rule. A blank value would name nothing. */
  private static String field(String key, String value) {
    if (value.isBlank()) {
      throw Refusal.badRequest();
    }
    return "\n" + key + " = \"" + Toml.tomlEscape(value) + "\"";
  }

  /** The file's text less the rules that start at these lines. All else in it stays. */
  private String withoutRulesAt(Stream<Integer> starts) throws IOException {
    List<String> lines =
        new ArrayList<>((policy() == null ? opening() : Unicode.strict(file)).lines().toList());
    for (int start : starts.sorted(Comparator.reverseOrder()).toList()) {
      int at = start - 1;
      do {
        lines.remove(at);
      } while (at < lines.size() && !lines.get(at).strip().matches("[\\[#].*"));
    }
    return String.join("\n", lines).stripTrailing();
  }

  private void write(String text) throws IOException {
    List<InputError> errors = PolicyFile.parse(text).errors();
    if (!errors.isEmpty()) {
      throw new Refusal(409, "app.answerNotSaved", errors.get(0).describe(file));
    }
    AtomicFile.write(file, draft -> Files.writeString(draft, text + "\n"));
  }
}
