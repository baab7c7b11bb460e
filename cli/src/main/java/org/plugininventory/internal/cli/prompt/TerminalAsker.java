package org.plugininventory.internal.cli.prompt;

import java.util.List;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.platform.PathNames;

/** Asks on a terminal, with line editing and Tab completion. */
final class TerminalAsker extends Asker {
  private final Terminal terminal;

  TerminalAsker(Streams streams, Terminal terminal) {
    super(streams);
    this.terminal = terminal;
  }

  @Override
  @Nullable String ask(String question, Function<String, List<String>> completions) {
    LineReader reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(wholeLine())
            .completer(
                (self, line, found) ->
                    completions.apply(line.line()).forEach(text -> found.add(candidate(text))))
            // Event expansion would eat the \ and ! of paths.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .option(LineReader.Option.AUTO_REMOVE_SLASH, false)
            .build();
    try {
      return reader.readLine(question).strip();
    } catch (UserInterruptException | EndOfFileException e) {
      throw new Left();
    }
  }

  private static Candidate candidate(String text) {
    String trimmed = text.replaceFirst("[/\\\\]$", "");
    int lastName = trimmed.length() - PathNames.last(trimmed).length();
    return new Candidate(text, Visible.of(text.substring(lastName)), null, null, null, null, false);
  }

  /** An answer is one path or name, spaces and all. */
  private static DefaultParser wholeLine() {
    DefaultParser parser =
        new DefaultParser() {
          @Override
          public boolean isDelimiterChar(CharSequence buffer, int position) {
            return false;
          }
        };
    return parser.quoteChars(new char[0]).escapeChars(new char[0]);
  }
}
