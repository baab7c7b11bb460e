package org.plugininventory.internal.report.format;

import java.io.IOException;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.csv.Csv;
import org.plugininventory.internal.report.csv.CsvReport;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.internal.report.html.HtmlReport;
import org.plugininventory.internal.report.json.JsonReport;
import org.plugininventory.internal.report.markdown.Markdown;
import org.plugininventory.internal.report.markdown.MarkdownReport;
import org.plugininventory.internal.report.sqlite.SqliteReport;
import org.plugininventory.internal.report.text.TextReport;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.Keyed;

/** The formats that a report can be written in. */
public enum ReportFormat implements Keyed {
  TEXT,
  JSON,
  CSV,
  MD,
  SQLITE,
  HTML;

  /** Writes the audit. Only this format's classes and libraries are loaded. */
  public void write(ReportView view, Destination to) throws IOException {
    switch (this) {
      case TEXT -> TextReport.write(view, to);
      case JSON -> JsonReport.write(view, to);
      case CSV -> CsvReport.write(view, to);
      case MD -> MarkdownReport.write(view, to);
      case SQLITE -> SqliteReport.write(view, to);
      case HTML -> HtmlReport.write(view, to);
    }
  }

  /** Writes one table, as Markdown or else as CSV. */
  public void write(Table table, HomeFolders homes, Destination to) throws IOException {
    if (this == MD) {
      Document document = new Document(true);
      document.table(table);
      Markdown.write(document, homes, to);
    } else {
      Csv.write(table, homes, to.stream());
    }
  }
}
