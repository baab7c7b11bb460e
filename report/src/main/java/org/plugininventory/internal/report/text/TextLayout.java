package org.plugininventory.internal.report.text;

import java.util.ArrayList;
import java.util.List;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.document.Block;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;

/** Lays documents out in lines that fit the terminal. Control characters are escaped. */
public final class TextLayout {
  private static final int PIPE_WIDTH = 100;
  private static final int NARROWEST = 20;
  private static final int HANGING = 2;

  private final TextStyle style;

  private final int rowsPerBlock;

  public TextLayout(TextStyle style) {
    this(style, Integer.MAX_VALUE);
  }

  /** A block that takes more rows is cut off, and ends in an ellipsis. */
  TextLayout(TextStyle style, int rowsPerBlock) {
    this.style = style;
    this.rowsPerBlock = rowsPerBlock;
  }

  public String render(Document document) {
    return joined(rows(document));
  }

  static String joined(List<String> rows) {
    return rows.isEmpty() ? "" : String.join("\n", rows) + "\n";
  }

  List<String> rows(Document document) {
    List<String> rows = new ArrayList<>();
    for (Block block : document.blocks()) {
      if ((block instanceof Block.Heading || block instanceof Block.Gap) && !rows.isEmpty()) {
        rows.add("");
      }
      if (block instanceof Block.Heading heading) {
        wrap(0, heading.emphasis(), List.of(heading.text()), HANGING, rows);
      } else if (block instanceof Block.Paragraph one) {
        String text = one.url() == null ? one.text() : one.text() + ": " + one.url();
        wrap(one.indent(), one.emphasis(), List.of(text), HANGING, rows);
      } else if (block instanceof Block.RunOn list) {
        wrap(list.indent(), Emphasis.PLAIN, list.phrases(), list.hanging() ? HANGING : 0, rows);
      } else if (block instanceof Block.Bullets list) {
        list.items().forEach(item -> wrap("- " + item, rows));
      } else if (block instanceof Block.Grid grid) {
        wrap(String.join(" | ", grid.table().columns()), rows);
        grid.table().rows().forEach(cells -> wrap(String.join(" | ", cells), rows));
      }
    }
    return rows;
  }

  private void wrap(String text, List<String> rows) {
    wrap(0, Emphasis.PLAIN, List.of(text), HANGING, rows);
  }

  private void wrap(
      int indent, Emphasis emphasis, List<String> units, int hanging, List<String> rows) {
    int width = style.width() == 0 ? PIPE_WIDTH : Math.max(NARROWEST, style.width());
    int margin = indent;
    StringBuilder line = new StringBuilder();
    int used = 0;
    int first = rows.size();
    for (String unit : units) {
      String visible = Visible.of(unit);
      boolean whole =
          style.width() == 0 || columns(visible) <= width - indent - (line.isEmpty() ? 0 : hanging);
      for (String piece : whole ? List.of(visible) : pieces(visible, width - indent - hanging)) {
        if (!line.isEmpty() && margin + used + 1 + columns(piece) > width) {
          if (rows.size() - first + 1 == rowsPerBlock) {
            if (margin + used >= width) {
              line.setLength(line.offsetByCodePoints(line.length(), -1));
            }
            rows.add(row(margin, emphasis, line.append('…')));
            return;
          }
          rows.add(row(margin, emphasis, line));
          line.setLength(0);
          margin = indent + hanging;
          used = 0;
        }
        used += columns(piece) + (line.isEmpty() ? 0 : 1);
        line.append(line.isEmpty() ? "" : " ").append(piece);
      }
    }
    rows.add(row(margin, emphasis, line));
  }

  private String row(int margin, Emphasis emphasis, StringBuilder line) {
    String colour =
        switch (style.colour() ? emphasis : Emphasis.PLAIN) {
          case PLAIN -> "";
          case STRONG -> "1";
          case FAINT -> "2";
          case BAD -> "1;31";
          case GOOD -> "1;32";
          case UNSURE -> "1;33";
        };
    return " ".repeat(margin)
        + (colour.isEmpty() ? line : "\033[" + colour + "m" + line + "\033[0m");
  }

  /** The words, with any that is longer than a line cut to fit. */
  private static List<String> pieces(String text, int room) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    int used = 0;
    for (int c : text.codePoints().toArray()) {
      if (c == ' ' || used + columns(c) > room) {
        pieces.add(piece.toString());
        piece.setLength(0);
        used = 0;
      }
      if (c != ' ') {
        piece.appendCodePoint(c);
        used += columns(c);
      }
    }
    pieces.add(piece.toString());
    return pieces;
  }

  /** The text, with an ellipsis in place of its middle if it is wider than the room. */
  static String withoutMiddle(String text, int room) {
    if (columns(text) <= room) {
      return text;
    }
    int head = 0;
    int tail = text.length();
    int used = 1;
    while (used + columns(text.codePointAt(head)) <= room * 2 / 3) {
      used += columns(text.codePointAt(head));
      head = text.offsetByCodePoints(head, 1);
    }
    while (used + columns(text.codePointBefore(tail)) <= room) {
      used += columns(text.codePointBefore(tail));
      tail = text.offsetByCodePoints(tail, -1);
    }
    return text.substring(0, head) + "…" + text.substring(tail);
  }

  static int columns(String text) {
    return text.codePoints().map(TextLayout::columns).sum();
  }

  /** East Asian scripts and emoji take two cells, and accents none. */
  private static int columns(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2600 && c <= 0x27BF)
            || (c >= 0x2E80 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFF60)
            || c >= 0x1F000;
    return wide ? 2 : 1;
  }
}
