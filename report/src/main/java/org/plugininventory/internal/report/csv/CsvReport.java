package org.plugininventory.internal.report.csv;

import java.io.IOException;
import java.util.List;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.rows.AuditRows;
import org.plugininventory.internal.report.rows.Header;
import org.plugininventory.internal.report.view.ReportView;

/** The audit as one sheet. The first column says what a row is, to filter by. */
public final class CsvReport {
  private CsvReport() {}

  public static void write(ReportView view, Destination to) throws IOException {
    List<Header> headers = List.of(Header.values());
    Csv csv = new Csv(headers.stream().map(one -> one.text).toList(), view.homes(), to.stream());
    AuditRows.write(
        view,
        row -> {
          if (row.cells().containsKey(Header.RECORD)) {
            csv.row(headers.stream().map(row.cells()::get).toList());
          }
        });
    csv.finish();
  }
}
