package org.plugininventory.internal.report.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.document.Block;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.view.HomeFolders;

/** Writes Markdown in which every given text stays text. */
public final class Markdown {
  /** Markup characters, and the colon of "://" and dot of "www." that would start a link. */
  private static final Pattern SPECIAL =
      Pattern.compile("[\\\\`*_\\[\\]|#~!$@]|:(?=//)|(?<=www)\\.");

  private final Writer out;
  private final HomeFolders homes;

  private Markdown(Writer out, HomeFolders homes) {
    this.out = out;
    this.homes = homes;
  }

  public static void write(Document document, HomeFolders homes, Destination to)
      throws IOException {
    Markdown markdown = new Markdown(new OutputStreamWriter(to.stream(), UTF_8), homes);
    for (Block block : document.blocks()) {
      markdown.block(block);
    }
    markdown.out.flush();
  }

  private void block(Block block) throws IOException {
    if (block instanceof Block.Heading heading) {
      out.write("#".repeat(heading.level()) + " " + escape(heading.text()) + "\n\n");
    } else if (block instanceof Block.Paragraph one) {
      out.write(escape(one.text()) + (one.url() == null ? "" : ": <" + one.url() + ">") + "\n\n");
    } else if (block instanceof Block.RunOn list) {
      out.write(escape(String.join(" ", list.phrases())) + "\n\n");
    } else if (block instanceof Block.Bullets list && !list.items().isEmpty()) {
      for (String item : list.items()) {
        out.write("- " + escape(item) + "\n");
      }
      out.write('\n');
    } else if (block instanceof Block.Grid grid) {
      row(grid.table().columns());
      out.write("|" + "---|".repeat(grid.table().columns().size()) + "\n");
      for (List<String> row : grid.table().rows()) {
        row(row);
      }
      out.write('\n');
    }
  }

  private void row(List<String> cells) throws IOException {
    for (String cell : cells) {
      out.write("| " + escape(cell) + " ");
    }
    out.write("|\n");
  }

  private String escape(String text) {
    String html =
        Visible.of(homes.apply(text))
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    return SPECIAL.matcher(html).replaceAll("\\\\$0");
  }
}
