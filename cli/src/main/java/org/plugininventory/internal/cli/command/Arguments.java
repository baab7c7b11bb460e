package org.plugininventory.internal.cli.command;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.Status;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.media.MediaSearch;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.policy.FailOn;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.versions.SongChoice;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.Os;
import picocli.CommandLine.ParseResult;

/** What the user gave a command. An option that the command does not take counts as absent. */
record Arguments(Command command, ParseResult parsed) {
  boolean has(Option option) {
    return command.options.contains(option) && parsed.hasMatchedOption(option.longName());
  }

  private <T> T value(Option option, T absent) {
    return has(option) ? parsed.matchedOptionValue(option.longName(), absent) : absent;
  }

  int number(Option option) {
    return value(option, 0);
  }

  String text(Option option) {
    return value(option, "");
  }

  List<String> texts(Option option) {
    return value(option, List.of());
  }

  /** The option's values, in lower case. */
  List<String> keys(Option option) {
    return has(option) ? texts(option).stream().map(Word::fold).toList() : List.of();
  }

  @Nullable Path path(Option option) {
    return has(option) ? value(option, Path.of("")) : null;
  }

  List<Path> paths(Option option) {
    return value(option, List.of());
  }

  /** The operand that comes before the paths, for a command that has one. */
  String firstOperand() {
    return parsed.matchedPositional(0).originalStringValues().get(0);
  }

  List<Path> paths() {
    return parsed.matchedPositionalValue(command.operands.size() - 1, List.of());
  }

  /** The files that the run reads besides sessions, which no output may replace. */
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(paths(Option.MACHINE));
    Stream.of(policy(), path(Option.CATALOGUE)).filter(Objects::nonNull).forEach(inputs::add);
    return inputs;
  }

  /** Several rows of the table have this name, since commands use different parts of a policy. */
  private @Nullable Path policy() {
    return parsed.matchedOptionValue(Option.POLICY.longName(), null);
  }

  /** What standard output carries. */
  ReportFormat format() {
    String key = parsed.matchedOptionValue(Option.FORMAT.longName(), "text");
    return requireNonNull(Keyed.find(ReportFormat.values(), key.strip()));
  }

  MachineChoice machines() {
    return machines(paths(Option.MACHINE));
  }

  MachineChoice machines(List<Path> snapshots) {
    return new MachineChoice(
        paths(Option.PLUGIN_DIR),
        !has(Option.NO_DEFAULT_DIRS),
        path(Option.ROOT),
        snapshots,
        Keyed.find(Os.values(), text(Option.OS).strip()),
        Keyed.find(Cpu.values(), text(Option.CPU).strip()));
  }

  AuditRequest request() throws AuditException {
    return request(paths(), machines());
  }

  /** An audit of these sessions, with all that the options ask of it. */
  AuditRequest request(List<Path> sessions, MachineChoice machines) throws AuditException {
    return AuditRequest.of(sessions, machines)
        .without(texts(Option.WITHOUT))
        .withPolicy(policy())
        .failingOn(failOn())
        .withCache(!has(Option.NO_CACHE))
        .withMedia(has(Option.NO_MEDIA) ? null : search())
        .withCatalog(path(Option.CATALOGUE))
        .counting(new SongChoice(has(Option.NEWEST), since()));
  }

  /** Where else to look for files that are not where their songs expect them. */
  private MediaSearch search() throws AuditException {
    List<FolderMove> moves = new ArrayList<>();
    for (String move : texts(Option.MAP)) {
      moves.add(move(move));
    }
    return new MediaSearch(paths(Option.SEARCH), moves, null);
  }

  /** A name may hold an equals sign, so the one before a path that exists is preferred. */
  private static FolderMove move(String text) throws AuditException {
    List<FolderMove> readings =
        IntStream.range(1, text.length() - 1)
            .filter(at -> text.charAt(at) == '=')
            .mapToObj(at -> new FolderMove(text.substring(0, at), text.substring(at + 1)))
            .toList();
    return readings.stream()
        .filter(one -> new File(one.to()).exists())
        .findFirst()
        .or(() -> readings.stream().findFirst())
        .orElseThrow(() -> mistake("files.badMap", text));
  }

  private @Nullable LocalDate since() throws AuditException {
    try {
      return has(Option.SINCE) ? LocalDate.parse(text(Option.SINCE).strip()) : null;
    } catch (DateTimeParseException e) {
      throw mistake("command.badSince", text(Option.SINCE));
    }
  }

  private FailOn failOn() {
    List<String> keys = keys(Option.FAIL_ON);
    return keys.isEmpty()
        ? FailOn.NOTHING
        : new FailOn(
            Stream.of(Status.values())
                .filter(
                    status -> keys.contains(status.key()) || keys.contains(status.group().key()))
                .collect(toSet()),
            Stream.of(FailOn.Rule.values())
                .filter(rule -> keys.contains(rule.key()))
                .collect(toSet()));
  }

  /** The error for a wrong command line, with a pointer to the help. */
  static AuditException mistake(String key, Object... arguments) {
    return new AuditException(
        Messages.text(key, arguments) + "\n" + Messages.text("command.seeHelp"));
  }
}
