package org.plugininventory.internal.cli.job;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.json.HandoffJson;
import org.plugininventory.internal.report.markdown.Markdown;
import org.plugininventory.internal.report.view.HandoffMessage;
import org.plugininventory.internal.report.view.HandoffView;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;

/**
 * The message that says what to print or send before a session goes to someone else.
 *
 * @param unread the folders and files that may hold more sessions
 */
public record HandoffJob(List<HandoffView> songs, List<Problem> unread, HomeFolders homes)
    implements Delivery.Answer {
  public static HandoffJob of(Audit audit, boolean receiverKnown, Environment environment) {
    HomeFolders homes = HomeFolders.of(environment).in(audit);
    List<Problem> unread =
        audit.gaps().stream()
            .map(gap -> new Problem(homes.fromHome(gap.path()), homes.apply(gap.cause())))
            .toList();
    return new HandoffJob(HandoffView.of(audit, receiverKnown, homes), unread, homes);
  }

  @Override
  public void write(ReportFormat format, Destination to) throws IOException {
    switch (format) {
      case JSON -> HandoffJson.write(songs, unread, to.stream());
      case CSV -> format.write(table(), homes, to);
      case MD -> Markdown.write(document(), homes, to);
      default -> to.print(text());
    }
  }

  private Document document() {
    Document document = new Document(true);
    songs.forEach(song -> HandoffMessage.of(song).addTo(document));
    document.bullets(remarks());
    return document;
  }

  /** The message, ready to paste. */
  public String text() {
    return Stream.concat(
            songs.stream().map(song -> HandoffMessage.of(song).text()),
            remarks().stream().map(line -> Visible.of(line) + "\n"))
        .collect(joining("\n"));
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>(unread.stream().map(Phrases::unread).toList());
    if (songs.isEmpty()) {
      remarks.add(Messages.text("handoff.noSessionsFound"));
    }
    return remarks;
  }

  private Table table() {
    String columns =
        "song daw action track position plugin format vendor kind hosted_by file detail namesake stage";
    Table table = Table.of(columns.split(" "));
    for (HandoffView song : songs) {
      for (String remark : HandoffMessage.of(song).remarks()) {
        addRow(table, song, "note").with("detail", remark);
      }
      for (HandoffView.PluginOnTrack one : song.plugins()) {
        PluginRef plugin = one.used().plugin();
        addRow(table, song, one.action().key())
            .with("track", one.instance().track())
            .with("namesake", one.namesake())
            .with("stage", one.instance().stage())
            .with("position", one.position())
            .with("plugin", plugin.name())
            .with("format", plugin.format())
            .with("vendor", plugin.vendor())
            .with("kind", one.used().kind())
            .with("hosted_by", one.instance().hostedBy())
            .with("detail", one.instance().content());
      }
      for (Map.Entry<String, List<MediaFile>> folder : song.collect().entrySet()) {
        for (MediaFile file : folder.getValue()) {
          addRow(table, song, "collect")
              .with("file", file.ref().name())
              .with("detail", folder.getKey());
        }
      }
      song.missing()
          .forEach(file -> addRow(table, song, "missing").with("file", file.ref().name()));
    }
    for (Problem one : unread) {
      table.addRow().with("song", one.path()).with("action", "unread").with("detail", one.cause());
    }
    return table;
  }

  private static Table.Row addRow(Table table, HandoffView song, String action) {
    String daw = Phrases.daw(song.audit().session());
    return table.addRow().with("song", song.path()).with("daw", daw).with("action", action);
  }
}
