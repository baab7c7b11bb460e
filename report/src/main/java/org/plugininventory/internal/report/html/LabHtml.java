package org.plugininventory.internal.report.html;

import java.io.IOException;
import java.io.OutputStream;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.LabView;

/** The table of plugins and DAWs by computer, as a page. */
public final class LabHtml {
  private LabHtml() {}

  record Page(LabView lab, Assets assets) {}

  public static void write(LabView lab, HomeFolders homes, OutputStream stream) throws IOException {
    Templates.render(LabHtml.class, "lab", new Page(lab, Assets.forPlainPage()), homes, stream);
  }
}
