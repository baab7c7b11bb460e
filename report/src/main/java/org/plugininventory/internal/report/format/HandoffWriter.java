package org.plugininventory.internal.report.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.internal.report.json.HandoffJson;
import org.plugininventory.internal.report.markdown.Markdown;
import org.plugininventory.internal.report.view.HandoffMessage;
import org.plugininventory.internal.report.view.HandoffView;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;

/** Writes what to print or send, as text, Markdown, CSV or JSON. */
public final class HandoffWriter {
  private final List<HandoffView> songs;
  private final HomeFolders homes;

  /** The folders and files that may hold more sessions. */
  private final List<Problem> unread;

  public HandoffWriter(Audit audit, boolean receiverKnown, HomeFolders ownHome) {
    songs = HandoffView.of(audit, receiverKnown, ownHome);
    homes = ownHome.in(audit);
    unread =
        audit.gaps().stream()
            .map(gap -> new Problem(homes.fromHome(gap.path()), homes.apply(gap.cause())))
            .toList();
  }

  public void write(ReportFormat format, Destination to) throws IOException {
    switch (format) {
      case JSON -> to.write(stream -> HandoffJson.write(songs, unread, stream));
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
    return Stream.concat(
            unread.stream().map(Phrases::unread),
            Stream.of(Messages.text("handoff.noSessionsFound")).filter(none -> songs.isEmpty()))
        .toList();
  }

  private Table table() {
    Table table =
        Table.of(
            "song",
            "daw",
            "action",
            "track",
            "position",
            "plugin",
            "format",
            "vendor",
            "kind",
            "hosted_by",
            "file",
            "detail");
    for (HandoffView song : songs) {
      String path = song.path();
      String daw = Phrases.daw(song.audit().session());
      HandoffMessage.of(song)
          .remarks()
          .forEach(remark -> addWithoutPlugin(table, path, daw, "note", null, remark));
      for (HandoffView.PluginOnTrack one : song.plugins()) {
        PluginRef plugin = one.used().plugin();
        table.add(
            path,
            daw,
            one.action(),
            one.instance().track(),
            one.position(),
            plugin.name(),
            plugin.format(),
            plugin.vendor(),
            one.used().kind(),
            one.instance().hostedBy(),
            null,
            one.instance().content());
      }
      song.collect()
          .forEach(
              (folder, files) ->
                  files.forEach(
                      file ->
                          addWithoutPlugin(
                              table, path, daw, "collect", file.ref().name(), folder)));
      song.missing()
          .forEach(file -> addWithoutPlugin(table, path, daw, "missing", file.ref().name(), null));
    }
    unread.forEach(
        problem -> addWithoutPlugin(table, problem.path(), null, "unread", null, problem.cause()));
    return table;
  }

  private static void addWithoutPlugin(
      Table table,
      String song,
      @Nullable String daw,
      String action,
      @Nullable String file,
      @Nullable String detail) {
    table.add(song, daw, action, null, null, null, null, null, null, null, file, detail);
  }
}
