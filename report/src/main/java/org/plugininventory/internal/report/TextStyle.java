package org.plugininventory.internal.report;

/**
 * How text is laid out.
 *
 * @param width the terminal's columns, or 0 for a pipe, where sentences stay on one line
 * @param verbose list everything instead of the first few
 */
public record TextStyle(int width, boolean colour, boolean verbose) {
  /** The style of a saved file: everything, with no colour and no width. */
  public static final TextStyle OF_FILE = new TextStyle(0, false, true);

  /** The style of a pipe: no wrapping, no colour, and long lists shortened. */
  public static final TextStyle PLAIN = new TextStyle(0, false, false);
}
