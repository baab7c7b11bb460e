package org.plugininventory.model;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The files that a session names, each once.
 *
 * @param causes why {@code read} is partial
 */
public record SessionMedia(MediaRead read, List<String> causes, List<MediaRef> files) {
  public static final SessionMedia NOT_READ =
      new SessionMedia(MediaRead.NOT_READ, List.of(), List.of());

  public SessionMedia {
    causes = List.copyOf(causes);
    files = List.copyOf(files);
  }

  /** With each file changed. For the scanner: not part of the API. */
  public SessionMedia withEach(UnaryOperator<MediaRef> change) {
    return new SessionMedia(read, causes, files.stream().map(change).toList());
  }
}
