package org.plugininventory.internal.cli.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.format.ReportFormat;

/**
 * Sends an answer to its files and to standard output.
 *
 * @param format what standard output carries
 */
public record Delivery(
    Streams streams, ReportFormat format, TextStyle style, Map<OutputFile, ReportFormat> files) {
  /** Something that can be written in several formats. */
  public interface Answer {
    void write(ReportFormat format, Destination to) throws IOException;

    /** The answer as a file's content. */
    default Destination.Content content(ReportFormat format) {
      return stream -> write(format, Destination.of(stream, TextStyle.OF_FILE));
    }
  }

  /** Files come first, so a pipe that closes early loses none. A file that fails stops no other. */
  public void send(Answer answer) throws AuditException {
    List<String> written = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    files.forEach(
        (file, fileFormat) -> {
          try {
            file.write(answer.content(fileFormat));
            written.add(Messages.text("output.wrote", file.given()));
          } catch (AuditException e) {
            failures.add(String.valueOf(e.getMessage()));
          }
        });
    streams.print(out -> answer.write(format, new Destination(out, style, streams.textEncoding())));
    written.forEach(streams::tell);
    if (!failures.isEmpty()) {
      throw new AuditException(String.join("\n", failures));
    }
  }
}
