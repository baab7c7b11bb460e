package org.plugininventory.internal.cli.job;

import java.io.IOException;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.json.AnswerJson;
import org.plugininventory.internal.report.text.LookupText;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.Lookup;

/** The sessions and tracks that use a plugin, vendor, file or folder. */
public record WhereJob(Lookup lookup, HomeFolders homes) implements Delivery.Answer {
  public static WhereJob of(Audit audit, String text, Environment environment) {
    FileQuery files = new FileQuery(text, audit.folder(), environment);
    return new WhereJob(
        Lookup.of(audit, text, files.isOnlyAPath(), files::matches),
        HomeFolders.of(environment).in(audit));
  }

  @Override
  public void write(ReportFormat format, Destination to) throws IOException {
    switch (format) {
      case JSON -> AnswerJson.write(lookup, to.stream());
      case CSV, MD -> format.write(lookup.table(), homes, to);
      default -> to.print(LookupText.of(lookup, to.style()));
    }
  }
}
