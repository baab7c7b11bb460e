package org.plugininventory.internal.cli.app;

import java.util.ArrayList;
import java.util.List;
import org.plugininventory.internal.report.document.Block;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.model.Keyed;

/** A line of a document as the app's templates show it. */
record DocumentLine(Kind kind, Emphasis emphasis, String text) {
  enum Kind implements Keyed {
    HEADING,
    LINE,
    ITEM
  }

  static List<DocumentLine> of(Document document) {
    List<DocumentLine> lines = new ArrayList<>();
    for (Block block : document.blocks()) {
      if (block instanceof Block.Heading heading) {
        lines.add(new DocumentLine(Kind.HEADING, heading.emphasis(), heading.text()));
      } else if (block instanceof Block.Paragraph one) {
        lines.add(
            new DocumentLine(one.indent() > 0 ? Kind.ITEM : Kind.LINE, one.emphasis(), one.text()));
      } else if (block instanceof Block.RunOn list) {
        lines.add(item(String.join(" ", list.phrases())));
      } else if (block instanceof Block.Grid grid) {
        grid.table().rows().forEach(cells -> lines.add(item(String.join(", ", cells))));
      } else if (block instanceof Block.Bullets list) {
        list.items().forEach(text -> lines.add(item(text)));
      }
    }
    return lines;
  }

  private static DocumentLine item(String text) {
    return new DocumentLine(Kind.ITEM, Emphasis.PLAIN, text);
  }

  public String tone() {
    return switch (emphasis) {
      case BAD -> "bad";
      case GOOD -> "good";
      case UNSURE -> "warn";
      case PLAIN, STRONG, FAINT -> "";
    };
  }
}
