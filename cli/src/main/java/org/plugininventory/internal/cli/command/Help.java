package org.plugininventory.internal.cli.command;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.Product;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code --help} and shell completion. */
public final class Help {
  /** What a user wants, and the arguments for it. */
  record Example(String purposeKey, String arguments) {
    String purpose() {
      return Messages.text(purposeKey);
    }

    String line() {
      return Product.NAME + " " + arguments;
    }
  }

  static final List<Example> EXAMPLES =
      List.of(
          new Example("help.appExample", "app"),
          new Example("help.auditExample", "~/Music/Songs -o report.html"),
          new Example("help.snapshotExample", "snapshot -o new.json"),
          new Example("help.machineExample", "~/Music/Songs --machine new.json"),
          new Example("help.cpuExample", "~/Music/Songs --cpu arm64"),
          new Example("help.withoutExample", "~/Music/Songs --without Waves"),
          new Example("help.whereExample", "where \"Pro-Q 3\" ~/Music/Songs"),
          new Example("help.handoffExample", "handoff Opener.song --machine mixer.json"),
          new Example("help.diffExample", "diff master.json lab/ --fail-on gone,older"),
          new Example("help.cleanupExample", "cleanup ~/Music -o cleanup.sh"),
          new Example("help.failExample", "~/Music/Songs --fail-on missing --format json"),
          new Example("help.demoExample", "demo --open"));

  static final String EXIT_STATUS = Messages.text("help.exitStatuses");

  private Help() {}

  static String of(Command chosen) {
    boolean main = chosen == Command.AUDIT;
    CommandLine command = main ? Commands.all() : Commands.parser(chosen);
    command
        .setSeparator(" ")
        .getCommandSpec()
        .usageMessage()
        .customSynopsis(synopsis(command.getCommandSpec()))
        .longOptionsMaxWidth(24)
        .optionListHeading("%n" + Messages.text("help.options") + "%n")
        .commandListHeading("%n" + Messages.text("help.commands") + "%n");
    String examples =
        EXAMPLES.stream()
            .filter(example -> main || example.arguments().startsWith(command.getCommandName()))
            .map(example -> "  # " + example.purpose() + "\n  " + example.line() + "\n")
            .collect(joining());
    return command.getUsageMessage(CommandLine.Help.Ansi.OFF)
        + (examples.isEmpty() ? "" : "\n" + Messages.text("help.examples") + "\n" + examples)
        + (chosen.options.contains(Option.FAIL_ON)
            ? "\n" + Messages.text("help.exitStatus") + "\n" + EXIT_STATUS.indent(2)
            : "");
  }

  /** "plugin-inventory where [OPTIONS] TEXT [PATH...]". */
  static String synopsis(CommandSpec command) {
    return Product.NAME
        + (command.name().equals(Product.NAME) ? "" : " " + command.name())
        + " [OPTIONS]"
        + command.positionalParameters().stream()
            .map(
                operand ->
                    operand.arity().min() > 0
                        ? " " + operand.paramLabel()
                        : " [" + operand.paramLabel() + "...]")
            .collect(joining());
  }

  static String completion() {
    return AutoComplete.bash(Product.NAME, Commands.all());
  }
}
