package org.plugininventory.internal.cli.app;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.model.Keyed;

/** What can be saved of a check. */
enum Download implements Keyed {
  MESSAGE(Content.HANDOFF, ReportFormat.TEXT, "app.saveMessage"),
  MESSAGE_MD(Content.HANDOFF, ReportFormat.MD, "app.saveMessageMd"),
  MESSAGE_CSV(Content.HANDOFF, ReportFormat.CSV, "app.saveMessageCsv"),
  MESSAGE_JSON(Content.HANDOFF, ReportFormat.JSON, "app.saveMessageJson"),
  HTML(Content.REPORT, ReportFormat.HTML, "app.saveHtml"),
  CSV(Content.REPORT, ReportFormat.CSV, "app.saveCsv"),
  TEXT(Content.REPORT, ReportFormat.TEXT, "app.saveText"),
  MD(Content.REPORT, ReportFormat.MD, "app.saveMd"),
  JSON(Content.REPORT, ReportFormat.JSON, "app.saveJson"),
  SQLITE(Content.REPORT, ReportFormat.SQLITE, "app.saveSqlite"),
  SCRIPT(Content.SCRIPT, ReportFormat.TEXT, "app.saveScript"),
  CHECKSUMS(Content.CHECKSUMS, ReportFormat.TEXT, "app.saveChecksums");

  enum Content {
    HANDOFF,
    REPORT,
    SCRIPT,
    CHECKSUMS
  }

  final Content content;
  final ReportFormat format;
  private final String title;

  Download(Content content, ReportFormat format, String titleKey) {
    this.content = content;
    this.format = format;
    this.title = Messages.text(titleKey);
  }

  /**
   * A message is for someone else and a report is private, so no menu has both. The script is in
   * neither: the page offers it beside its warnings.
   */
  static List<Download> offered(boolean withMessage) {
    Set<Content> offered =
        withMessage ? Set.of(Content.HANDOFF) : Set.of(Content.REPORT, Content.CHECKSUMS);
    return Stream.of(values()).filter(download -> offered.contains(download.content)).toList();
  }

  public String title() {
    return title;
  }
}
