package org.plugininventory.internal.cli.prompt;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.names.Word;

/** Asks a question and takes one line for an answer. */
public abstract class Asker {
  /** The user pressed Ctrl-C. */
  public static final class Left extends RuntimeException {}

  final Streams streams;

  Asker(Streams streams) {
    this.streams = streams;
  }

  public static Asker on(Streams streams) {
    Terminal terminal = streams.interactive() ? Terminals.system() : null;
    return terminal == null ? new PipeAsker(streams) : new TerminalAsker(streams, terminal);
  }

  /**
   * The answer, or null once there are no more.
   *
   * @param completions what Tab offers for the text so far
   */
  abstract @Nullable String ask(String question, Function<String, List<String>> completions);

  /** A question whose default is no. */
  public boolean confirm(String question) {
    return confirm(question, false);
  }

  /** Enter gives the default. The end of the input is always no. */
  public boolean confirm(String question, boolean byDefault) {
    while (true) {
      String given = ask(question + (byDefault ? " [Y/n] " : " [y/N] "), typed -> List.of());
      String answer = given == null ? "n" : Word.fold(given);
      if (Set.of("y", "yes", "n", "no", "").contains(answer)) {
        return answer.isEmpty() ? byDefault : answer.startsWith("y");
      }
      streams.tell(Messages.text("prompt.yesOrNo"));
    }
  }
}
