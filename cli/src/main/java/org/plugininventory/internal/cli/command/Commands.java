package org.plugininventory.internal.cli.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.report.Product;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The list of commands, and the parser that picks and fills in one of them. */
public final class Commands {
  private static final List<String> NAMES =
      List.of(
          "app",
          "snapshot",
          "diff",
          "where",
          "handoff",
          "cleanup",
          "checksums",
          "validate",
          "demo");

  private Commands() {}

  private static Action named(String name) {
    return switch (name) {
      case "app" -> new AppCommand();
      case "snapshot" -> new SnapshotCommand();
      case "diff" -> new DiffCommand();
      case "where" -> new WhereCommand();
      case "validate" -> new ValidateCommand();
      case "checksums" -> new ChecksumsCommand();
      case "handoff" -> new HandoffCommand();
      case "cleanup" -> new CleanupCommand();
      case "demo" -> new DemoCommand();
      default -> new AuditCommand();
    };
  }

  /** The main command with all others below it, for the help. */
  public static CommandLine all() {
    CommandLine all = parser(new AuditCommand());
    NAMES.forEach(name -> all.addSubcommand(parser(named(name))));
    return all;
  }

  public static int run(List<String> words, Context context) throws AuditException {
    Action action = parse(words);
    if (action.help || action.version) {
      context
          .streams()
          .print(action.help ? Help.of(action) : Product.NAME + " " + Product.version() + "\n");
      return ExitStatus.RAN;
    }
    return action.run(context);
  }

  /** Only the chosen command's options are set up, since picocli takes time for each. */
  public static Action parse(List<String> words) throws AuditException {
    int at = commandAt(words);
    List<String> rest = new ArrayList<>(words);
    Action action = at < 0 ? new AuditCommand() : named(rest.remove(at));
    CommandLine parser = parser(action);
    try {
      for (OptionSpec option : parser.parseArgs(rest.toArray(String[]::new)).matchedOptionsSet()) {
        check(option);
      }
      return action;
    } catch (CommandLine.UnmatchedArgumentException e) {
      String first = e.getUnmatched().get(0);
      if (!e.isUnknownOption()) {
        requirePath(first);
        throw wrongOperands(parser);
      }
      if (all().getCommandSpec().findOption(first.split("=", -1)[0]) != null) {
        throw Action.usageError(first + " does not go with " + parser.getCommandName());
      }
      throw Action.usageError(
          e.getMessage()
              + (e.getSuggestions().isEmpty()
                  ? ""
                  : ". Did you mean " + String.join(" or ", e.getSuggestions()) + "?"));
    } catch (CommandLine.MissingParameterException e) {
      throw e.getMissing().get(0).isPositional()
          ? wrongOperands(parser)
          : Action.usageError(String.valueOf(e.getMessage()));
    } catch (CommandLine.ParameterException e) {
      throw Action.usageError(String.valueOf(e.getMessage()));
    }
  }

  /** The place of the command word, or -1. It is the first word that is not part of an option. */
  private static int commandAt(List<String> words) {
    if (Collections.disjoint(words, NAMES)) {
      return -1;
    }
    CommandSpec options =
        NAMES.contains(words.get(0))
            ? CommandSpec.create()
            : parser(new AuditCommand()).getCommandSpec();
    int at = 0;
    while (at < words.size() && words.get(at).startsWith("-") && !words.get(at).equals("--")) {
      String word = words.get(at);
      // In a cluster such as -vo, only the last letter can take the next word.
      OptionSpec option = options.findOption(word.matches("-[vVh]+o") ? "-o" : word);
      at += option == null ? 1 : 1 + option.arity().min();
    }
    return at < words.size() && NAMES.contains(words.get(at)) ? at : -1;
  }

  static CommandLine parser(Action action) {
    return new CommandLine(action)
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
      throw new CommandLine.TypeConversionException("a path is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(
          text + ": not a possible path: " + e.getReason());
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
      throw Action.usageError(option.longestName() + " can be given only once");
    }
    if (option.completionCandidates() instanceof Choices choices) {
      List<String> allowed = new ArrayList<>();
      choices.forEach(allowed::add);
      for (String given : option.originalStringValues()) {
        for (String value :
            option.splitRegex().isEmpty() ? List.of(given) : List.of(given.split(",", -1))) {
          if (!allowed.contains(Word.fold(value))) {
            throw Action.usageError(
                option.longestName()
                    + " takes "
                    + String.join(", ", allowed)
                    + "; not \""
                    + value
                    + "\"");
          }
        }
      }
    }
  }

  private static AuditException wrongOperands(CommandLine parser) {
    return Action.usageError(
        "usage: "
            + Help.synopsis(parser.getCommandSpec())
            + "\nA folder of that name is given as ./"
            + parser.getCommandName());
  }
}
