package org.plugininventory.internal.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.cli.platform.Streams;

/** Takes the answers from standard input, a line each. */
final class PipeAsker extends Asker {
  PipeAsker(Streams streams) {
    super(streams);
  }

  @Override
  @Nullable String ask(String question, Function<String, List<String>> completions) {
    streams.say(question);
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = -1;
    try {
      while (line.size() < Limits.NAME_CHARS && (next = streams.in().read()) >= 0 && next != '\n') {
        line.write(next);
      }
    } catch (IOException e) {
      next = -1; // An input that fails has no more answers.
    }
    // PowerShell pipes a byte order mark and CRLF.
    String answer = line.toString(UTF_8).replace("\uFEFF", "").strip();
    streams.tell(answer);
    return next < 0 && line.size() == 0 ? null : answer;
  }
}
