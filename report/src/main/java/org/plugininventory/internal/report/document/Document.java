package org.plugininventory.internal.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plugininventory.internal.base.Messages;

/** Blocks in reading order. Long lists are shortened unless the document is verbose. */
public final class Document {
  private final boolean verbose;
  private final int longestList;
  private final List<Block> blocks = new ArrayList<>();

  public Document(boolean verbose) {
    this(verbose, Integer.MAX_VALUE);
  }

  private Document(boolean verbose, int longestList) {
    this.verbose = verbose;
    this.longestList = longestList;
  }

  /** A short document in which no list shows more entries than this. */
  public static Document withListsOf(int entries) {
    return new Document(false, entries);
  }

  public List<Block> blocks() {
    return blocks;
  }

  public boolean verbose() {
    return verbose;
  }

  public void add(Document other) {
    blocks.addAll(other.blocks);
  }

  public void heading(Emphasis emphasis, String title) {
    blocks.add(new Block.Heading(2, emphasis, title));
  }

  public void heading(int level, String title) {
    blocks.add(new Block.Heading(level, Emphasis.STRONG, title));
  }

  public void blank() {
    blocks.add(new Block.Gap());
  }

  public void paragraph(String text) {
    line(0, text);
  }

  public void line(int indent, String text) {
    line(indent, Emphasis.PLAIN, text);
  }

  public void line(int indent, Emphasis emphasis, String text) {
    blocks.add(new Block.Paragraph(indent, emphasis, text, null));
  }

  public void link(String text, String url) {
    blocks.add(new Block.Paragraph(0, Emphasis.PLAIN, text, url));
  }

  public void bullets(List<String> items) {
    blocks.add(new Block.Bullets(items));
  }

  public void table(Table table) {
    blocks.add(new Block.Grid(table));
  }

  /** A heading and a table, or nothing if the table is empty. */
  public void section(String title, Table table) {
    if (!table.rows().isEmpty()) {
      heading(2, title);
      table(table);
    }
  }

  /** A heading and the first few lines, or nothing if there is no line. */
  public void section(Emphasis emphasis, String title, List<String> lines, int count) {
    if (!lines.isEmpty()) {
      heading(emphasis, title);
      lines(lines, count, line -> line(2, line));
    }
  }

  /** The first few of the items, or all of them when verbose. */
  public <T> List<T> first(List<T> items, int count) {
    return verbose ? items : items.subList(0, Math.min(items.size(), Math.min(count, longestList)));
  }

  /** A line for each of the first few items, and then how many are left out. */
  public <T> void lines(List<T> items, int count, Consumer<T> line) {
    List<T> shown = first(items, count);
    shown.forEach(line);
    if (shown.size() < items.size()) {
      line(2, Emphasis.FAINT, Messages.text("terminal.moreVLists", items.size() - shown.size()));
    }
  }

  /** The first few items in detail, and the next ones by name only. */
  public <T> void details(List<T> items, int count, Consumer<T> detail, Function<T, String> name) {
    List<T> shown = first(items, count);
    shown.forEach(detail);
    list(
        2,
        Messages.text("terminal.alsoVLists"),
        items.stream().skip(shown.size()).map(name).toList(),
        2 * count);
  }

  /** A label, which may be empty, and the first few names. Adds nothing if there is no name. */
  public void list(int indent, String label, List<String> names, int count) {
    few(indent, label, names, first(names, count).size());
  }

  /** A {@link #list} that stays short when verbose too. */
  public void few(int indent, String label, List<String> names, int count) {
    if (names.isEmpty()) {
      return;
    }
    List<String> shown = names.subList(0, Math.min(count, names.size()));
    List<String> phrases = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      phrases.add(
          (i == 0 && !label.isEmpty() ? label + " " : "")
              + shown.get(i)
              + (i + 1 < shown.size() ? "," : ""));
    }
    if (shown.size() < names.size()) {
      phrases.add(Messages.text("terminal.more", names.size() - shown.size()));
    }
    blocks.add(new Block.RunOn(indent, !label.isEmpty(), phrases));
  }
}
