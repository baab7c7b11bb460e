package org.plugininventory.internal.report.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.Product;
import org.plugininventory.internal.report.view.ChartsView;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.LabelCount;
import org.plugininventory.internal.report.view.Overview;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.PluginRow;
import org.plugininventory.internal.report.view.PluginUses;
import org.plugininventory.internal.report.view.Removals;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.SessionLists;
import org.plugininventory.internal.report.view.VendorView;

/** Writes the HTML report: one file that makes no request. */
public final class HtmlReport {
  private HtmlReport() {}

  public static void write(ReportView view, Destination to) throws IOException {
    write(view, to.stream(), null);
  }

  /** With an embedding, the page is as the app serves it: buttons settle uncertain matches. */
  public static void write(ReportView view, OutputStream stream, @Nullable Embedding embedding)
      throws IOException {
    Audit audit = view.audit();
    Page page =
        new Page(
            view,
            embedding,
            Assets.inlined(embedding != null),
            new SessionLinks(audit),
            Removals.of(view),
            new ChartsView(audit, view.toDo().list()),
            new SessionLists(view),
            PluginRow.allOf(audit),
            PluginRow.byStatus(audit),
            VendorView.allOf(view),
            Product.NAME,
            Product.version());
    Templates.render(HtmlReport.class, "report", page, view.homes(), stream);
  }

  /** The names that {@code report.ftlh} and its parts start from. */
  record Page(
      ReportView report,
      @Nullable Embedding embedding,
      Assets assets,
      SessionLinks links,
      Removals whatIf,
      ChartsView charts,
      SessionLists sessionLists,
      List<PluginRow> pluginRows,
      List<LabelCount> statusCounts,
      List<VendorView> vendors,
      String product,
      String version) {
    public String folderName() {
      return Phrases.and(
          report.audit().roots().stream()
              .map(report.homes())
              .map(root -> PathNames.last(root).isEmpty() ? root : PathNames.last(root))
              .distinct()
              .toList());
    }

    public List<PluginUses> pluginsToCheck() {
      return report.needsALook().stream()
          .sorted(Comparator.comparing(PluginUses::plugin, PluginRow.WORST_FIRST))
          .toList();
    }

    public Overview overviewOf(ReportView target) {
      return new Overview(target.audit());
    }

    public List<Label> outcomeLabels() {
      return Label.OUTCOMES.stream().map(Label::of).toList();
    }

    public List<Label> statusLabels() {
      return Stream.of(Status.values()).map(Label::of).toList();
    }

    public List<Label> tierLabels() {
      return Stream.of(Tier.values()).map(Label::of).toList();
    }

    public Markup detailData() {
      return out -> PackedJson.write(json -> DetailPageData.write(report, json), out);
    }
  }
}
