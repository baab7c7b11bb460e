package org.plugininventory.internal.cli.command;

import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.Product;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The man page, made from the commands and options. */
public final class ManPage {
  private final StringBuilder roff = new StringBuilder();

  private ManPage() {}

  static String roff() {
    ManPage page = new ManPage();
    CommandSpec main = Commands.all().getCommandSpec();
    page.roff.append(
        ".TH PLUGIN-INVENTORY 1 \"\" \"" + Product.NAME + " " + Product.version() + "\"\n");
    page.section("NAME").text(Messages.text("help.summary", Product.NAME));
    page.section("SYNOPSIS").text(Help.synopsis(main));
    page.section("DESCRIPTION").text(main.usageMessage().description()[0]);
    page.text(Messages.text("help.promise"));
    page.section("COMMANDS");
    for (CommandLine command : main.subcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      page.term(Help.synopsis(spec), spec.usageMessage().description()[0]);
    }
    page.section("OPTIONS");
    for (OptionSpec option : main.options()) {
      String value = option.arity().min() == 0 ? "" : " " + option.paramLabel();
      page.term(String.join(", ", option.names()) + value, option.description()[0]);
    }
    page.section("EXAMPLES");
    Help.EXAMPLES.forEach(example -> page.term(example.line(), example.purpose()));
    page.section("ENVIRONMENT");
    page.term("NO_COLOR", Messages.text("help.noColor"));
    page.term("COLUMNS", Messages.text("help.columns"));
    page.term("XDG_CACHE_HOME", Messages.text("help.cacheHome"));
    page.section("EXIT STATUS").text(Help.EXIT_STATUS.replace("\n", "; "));
    return page.roff.toString();
  }

  private ManPage section(String title) {
    roff.append(".SH ").append(title).append('\n');
    return this;
  }

  private void term(String term, String meaning) {
    roff.append(".TP\n\\fB").append(escape(term)).append("\\fR\n");
    text(meaning);
  }

  private void text(String text) {
    roff.append(escape(text)).append('\n');
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replace("~", "\\(ti");
  }
}
