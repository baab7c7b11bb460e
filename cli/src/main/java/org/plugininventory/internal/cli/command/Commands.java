package org.plugininventory.internal.cli.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.report.Product;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Parses a command line by the table of {@link Command}s, and runs it. */
public final class Commands {
  private Commands() {}

  /** The main command with all others below it, for the help. */
  public static CommandLine all() {
    CommandLine all = parser(Command.AUDIT);
    EnumSet.complementOf(EnumSet.of(Command.AUDIT))
        .forEach(command -> all.addSubcommand(parser(command)));
    return all;
  }

  public static int run(List<String> words, Context context) throws AuditException {
    Arguments given = parse(words);
    if (given.has(Option.HELP) || given.has(Option.VERSION)) {
      String version = Product.NAME + " " + Product.version() + "\n";
      context.streams().print(given.has(Option.HELP) ? Help.of(given.command()) : version);
      return ExitStatus.RAN;
    }
    return given.command().run(given, context);
  }

  /** Only the chosen command's options are set up, since picocli takes time for each. */
  static Arguments parse(List<String> words) throws AuditException {
    int at = commandAt(words);
    List<String> rest = new ArrayList<>(words);
    Command command = at < 0 ? Command.AUDIT : requireNonNull(Command.named(rest.remove(at)));
    CommandLine parser = parser(command);
    try {
      CommandLine.ParseResult parsed = parser.parseArgs(rest.toArray(new String[0]));
      for (OptionSpec option : parsed.matchedOptionsSet()) {
        check(option);
      }
      return new Arguments(command, parsed);
    } catch (CommandLine.UnmatchedArgumentException e) {
      String first = e.getUnmatched().get(0);
      if (!e.isUnknownOption()) {
        requirePath(first);
        throw wrongOperands(parser);
      }
      if (all().getCommandSpec().findOption(first.split("=", -1)[0]) != null) {
        throw Arguments.mistake("command.foreignOption", first, parser.getCommandName());
      }
      throw Arguments.mistake(
          e.getSuggestions().isEmpty() ? "command.unparsed" : "command.didYouMean",
          String.valueOf(e.getMessage()),
          String.join(Messages.text("command.or"), e.getSuggestions()));
    } catch (CommandLine.MissingParameterException e) {
      throw e.getMissing().get(0).isPositional()
          ? wrongOperands(parser)
          : Arguments.mistake("command.unparsed", String.valueOf(e.getMessage()));
    } catch (CommandLine.ParameterException e) {
      throw Arguments.mistake("command.unparsed", String.valueOf(e.getMessage()));
    }
  }

  /** The place of the command word, or -1. It is the first word that is not part of an option. */
  private static int commandAt(List<String> words) {
    int at = 0;
    while (at < words.size() && words.get(at).startsWith("-") && !words.get(at).equals("--")) {
      String word = words.get(at);
      // In a cluster such as -vo, only the last letter can take the next word.
      OptionSpec option = Command.AUDIT.spec().findOption(word.matches("-[vVh]+o") ? "-o" : word);
      at += option == null ? 1 : 1 + option.arity().min();
    }
    return at < words.size() && Command.named(words.get(at)) != null ? at : -1;
  }

  static CommandLine parser(Command command) {
    return new CommandLine(command.spec())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setInterpolateVariables(false)
        .registerConverter(Path.class, new PathConverter());
  }

  /**
   * Not a lambda: Java 17 would then leave all of picocli's converters out of the class archive.
   */
  private static final class PathConverter implements CommandLine.ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      return path(text);
    }
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new CommandLine.TypeConversionException(Messages.text("command.emptyPath"));
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(
          Messages.text("command.impossiblePath", text, e.getReason()));
    }
  }

  /** Picocli leaves an operand that it cannot convert unmatched, and drops the cause. */
  private static void requirePath(String operand) throws AuditException {
    try {
      path(operand);
    } catch (CommandLine.TypeConversionException e) {
      throw new AuditException(String.valueOf(e.getMessage()), e);
    }
  }

  private static void check(OptionSpec option) throws AuditException {
    if (!option.isMultiValue()
        && Set.copyOf(option.originalStringValues()).size() > 1
        && option.arity().min() > 0) {
      throw Arguments.mistake("command.onlyOnce", option.longestName());
    }
    if (option.completionCandidates() != null) {
      List<String> allowed = new ArrayList<>();
      option.completionCandidates().forEach(allowed::add);
      for (String given : option.originalStringValues()) {
        for (String value : given.split(",", option.splitRegex().isEmpty() ? 1 : -1)) {
          if (!allowed.contains(Word.fold(value))) {
            throw Arguments.mistake(
                "command.badChoice", option.longestName(), String.join(", ", allowed), value);
          }
        }
      }
    }
  }

  private static AuditException wrongOperands(CommandLine parser) {
    return Arguments.mistake(
        "command.wrongOperands", Help.synopsis(parser.getCommandSpec()), parser.getCommandName());
  }
}
