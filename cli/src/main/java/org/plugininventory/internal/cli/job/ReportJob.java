package org.plugininventory.internal.cli.job;

import java.io.IOException;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.text.ToDoText;
import org.plugininventory.internal.report.view.Front;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.ReportView;

/**
 * The full report of an audit, in any format.
 *
 * @param toDoAlone the text is only the to-do list
 */
public record ReportJob(ReportView view, boolean toDoAlone) implements Delivery.Answer {

  public static ReportJob of(Audit audit, Environment environment, boolean toDoAlone) {
    return new ReportJob(
        ReportView.of(audit, HomeFolders.of(environment), Front.COMMAND_LINE), toDoAlone);
  }

  @Override
  public void write(ReportFormat format, Destination to) throws IOException {
    if (toDoAlone && format == ReportFormat.TEXT) {
      ToDoText.write(view, to);
    } else {
      format.write(view, to);
    }
  }
}
