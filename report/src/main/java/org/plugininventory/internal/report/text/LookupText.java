package org.plugininventory.internal.report.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Use;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.FileUses;
import org.plugininventory.internal.report.view.Folded;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.Lookup;
import org.plugininventory.internal.report.view.MediaPhrases;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.TrackLabels;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.Session;

/** The sessions and tracks that use a plugin or a file. The list is never shortened. */
public final class LookupText {
  private LookupText() {}

  public static String of(Lookup lookup, TextStyle style) {
    Document page = new Document(style.verbose());
    page.line(0, Emphasis.STRONG, lookup.headline());
    for (PluginAudit plugin : lookup.plugins()) {
      String name = Phrases.plugin(plugin.plugin());
      String vendor = plugin.plugin().vendor();
      String title = vendor == null ? name : Messages.text("lookup.by", name, vendor);
      List<Line> lines = plugin.uses().stream().map(LookupText::line).toList();
      section(title, Label.of(plugin.match().status()), lines, page);
    }
    for (FileUses file : lookup.files()) {
      List<Line> lines = file.uses().stream().map(LookupText::line).toList();
      section(file.place(), MediaPhrases.label(file.uses().get(0).file()), lines, page);
    }
    lookup.notes().forEach(note -> page.heading(Emphasis.UNSURE, note));
    String title = Messages.text("lookup.couldNotSearched", lookup.unread().size());
    CommonText.problems(title, lookup.unread(), page);
    return new TextLayout(style).render(page);
  }

  private record Line(Session session, List<String> remarks, List<String> tracks) {}

  private static Line line(Use use) {
    List<String> remarks =
        use.plugin().onlyBypassed() ? List.of(Messages.text("lookup.bypassed")) : List.of();
    return new Line(use.session(), remarks, new TrackLabels(use.session()).of(use.plugin()));
  }

  private static Line line(FileUses.InSession use) {
    MediaFile file = use.file();
    List<String> remarks = new ArrayList<>();
    if (!file.used()) {
      remarks.add(Messages.text("lookup.onlyInPool"));
    }
    if (file.ref().use().loadedBy() != null) {
      remarks.add(Messages.text("lookup.loadedBy", file.ref().use().loadedBy()));
    }
    if (file.status() == MediaFile.Status.MOVED) {
      remarks.add(Messages.text("lookup.moved", file.ref().path()));
    }
    return new Line(use.session(), remarks, use.tracks());
  }

  private static void section(String title, Label state, List<Line> lines, Document page) {
    page.heading(state.tone().emphasis(), title + ", " + state.words());
    for (Folded<Line> song : Folded.of(lines, Line::session)) {
      session(song.first(), 2, page);
      song.older().forEach(older -> session(older, 6, page));
    }
  }

  private static void session(Line line, int indent, Document page) {
    String name =
        Folded.name(line.session(), 0)
            + line.remarks().stream().map(remark -> " " + remark).collect(joining());
    if (line.tracks().isEmpty()) {
      page.line(indent, name);
    } else {
      page.list(indent, name + ":", line.tracks(), Integer.MAX_VALUE);
    }
  }
}
