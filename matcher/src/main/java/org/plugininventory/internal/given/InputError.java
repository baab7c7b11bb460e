package org.plugininventory.internal.given;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.model.Keyed;

/**
 * One thing wrong with a file that the user gave.
 *
 * @param line counted from 1; 0 where it is about the whole file
 * @param place the field, such as {@code installed[3].name}; may be empty
 * @param fatal false where the file can still be used
 */
public record InputError(int line, String place, String cause, boolean fatal) {
  public static InputError ofFile(String cause) {
    return new InputError(0, "", cause, true);
  }

  /** The cause for a word that is none of the values' keys. */
  public static String notOneOf(String word, Keyed[] values) {
    String keys = Stream.of(values).map(Keyed::key).collect(joining(", "));
    return Messages.text("mistake.notOneOf", word, keys);
  }

  public String describe(Path file) {
    Object where = line > 0 ? Messages.text("mistake.atLine", file, Integer.toString(line)) : file;
    return where + ": " + (place.isEmpty() ? cause : place + ": " + cause);
  }
}
