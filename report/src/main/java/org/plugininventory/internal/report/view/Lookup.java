package org.plugininventory.internal.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Unchecked;
import org.plugininventory.audit.Use;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.Query;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;

/**
 * Where the plugins and the files that match some text are used.
 *
 * @param unread the sessions and places that could not be searched in full
 * @param notes what else was not searched
 */
public record Lookup(
    String text,
    List<PluginAudit> plugins,
    List<FileUses> files,
    List<Problem> unread,
    List<String> notes) {
  /**
   * Searches an audit.
   *
   * @param onlyFiles the text is a path, and so means no plugin
   */
  public static Lookup of(
      Audit audit, String text, boolean onlyFiles, BiPredicate<Session, MediaFile> isFile) {
    Query query = new Query(text, audit.plugins().stream().map(one -> one.plugin().vendor()));
    List<PluginAudit> plugins =
        audit.plugins().stream()
            .filter(plugin -> !onlyFiles && names(plugin).anyMatch(query::matches))
            .toList();
    List<FileUses> files = FileUses.of(audit, isFile);
    boolean aboutFiles = plugins.isEmpty() || !files.isEmpty();
    List<Problem> unread = new ArrayList<>(audit.gaps());
    boolean filesSkipped =
        audit.sessions().stream().allMatch(one -> one.mediaRead() == MediaRead.NOT_READ);
    for (SessionAudit one : audit.sessions()) {
      List<String> ofFiles = aboutFiles && !filesSkipped ? whyFilesAreUnknown(one) : List.of();
      List<String> causes =
          one.session().read() == ReadState.COMPLETE ? ofFiles : one.session().causes();
      if (!causes.isEmpty()) {
        unread.add(new Problem(one.session().path(), String.join("; ", causes)));
      }
    }
    List<String> notes = new ArrayList<>();
    if (aboutFiles && filesSkipped && audit.unchecked().contains(Unchecked.MEDIA)) {
      notes.add(Messages.text("lookup.filesNotSearched"));
    } else if (aboutFiles && !audit.plugins().isEmpty()) {
      notes.add(Messages.text("lookup.pluginsMayLoad"));
    }
    return new Lookup(text, plugins, files, unread, notes);
  }

  private static List<String> whyFilesAreUnknown(SessionAudit one) {
    return switch (one.mediaRead()) {
      case NOT_READ -> List.of(Messages.text("lookup.filesNotRead"));
      case PARTIAL ->
          Stream.concat(
                  Stream.of(Messages.text("lookup.filesPartlyRead")),
                  one.session().media().causes().stream())
              .toList();
      case COMPLETE ->
          one.media().stream()
              .filter(file -> file.finding() == MediaFile.Finding.CONTENTS_UNREAD)
              .map(file -> Messages.text("lookup.contentsUnread", file.ref().name()))
              .toList();
    };
  }

  private static Stream<PluginRef> names(PluginAudit plugin) {
    return Stream.concat(Stream.of(plugin.plugin()), plugin.uses().stream().flatMap(Lookup::names))
        .distinct();
  }

  /** The user may know a plugin by a session's name for it, or by its file's. */
  private static Stream<PluginRef> names(Use use) {
    PluginRef ref = use.plugin().plugin();
    Match match = use.plugin().match();
    InstalledPlugin found = match.status() == Status.INSTALLED ? match.installed() : null;
    return found == null ? Stream.of(ref) : Stream.of(ref, ref.withName(found.name(), false));
  }

  public boolean isEmpty() {
    return plugins.isEmpty() && files.isEmpty();
  }

  public String headline() {
    String quoted = "\"" + text + "\"";
    if (isEmpty()) {
      String key = notes.isEmpty() ? "lookup.noSessionUses" : "lookup.noSessionNames";
      return Messages.text(unread.isEmpty() ? key : "lookup.noSessionCould", quoted);
    }
    List<String> sentences = new ArrayList<>();
    if (!plugins.isEmpty()) {
      Stream<Session> all =
          plugins.stream().flatMap(plugin -> plugin.uses().stream()).map(Use::session);
      sentences.add(
          Messages.plural("lookup.matchesPluginsIn", plugins.size(), quoted, sessions(all)));
    }
    if (!files.isEmpty()) {
      Stream<Session> all =
          files.stream().flatMap(file -> file.uses().stream()).map(FileUses.InSession::session);
      sentences.add(Messages.plural("lookup.matchesFilesIn", files.size(), quoted, sessions(all)));
    }
    return String.join(" ", sentences);
  }

  private static String sessions(Stream<Session> all) {
    return Messages.plural("count.sessions", all.map(Session::path).distinct().count());
  }

  public Table table() {
    String columns =
        "plugin format vendor status session kind tracks instances bypassed problem file role loaded_by";
    Table table = Table.of(columns.split(" "));
    for (PluginAudit plugin : plugins) {
      for (Use use : plugin.uses()) {
        UsedPlugin used = use.plugin();
        addUse(table, use.session(), used.match().status(), used.tracks())
            .with("plugin", plugin.plugin().name())
            .with("format", plugin.plugin().format())
            .with("vendor", plugin.plugin().vendor())
            .with("instances", used.instances().size())
            .with("bypassed", used.bypassed());
      }
    }
    for (FileUses file : files) {
      for (FileUses.InSession use : file.uses()) {
        MediaRef ref = use.file().ref();
        addUse(table, use.session(), use.file().status(), use.tracks())
            .with("file", file.place())
            .with("role", ref.role())
            .with("loaded_by", ref.use().loadedBy());
      }
    }
    unread.forEach(one -> table.addRow().with("session", one.path()).with("problem", one.cause()));
    notes.forEach(note -> table.addRow().with("problem", note));
    return table;
  }

  private static Table.Row addUse(Table table, Session session, Keyed status, List<String> tracks) {
    return table
        .addRow()
        .with("status", status)
        .with("session", session.path())
        .with("kind", Phrases.kind(session))
        .with("tracks", String.join(", ", tracks));
  }
}
