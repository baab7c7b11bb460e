package org.plugininventory.internal.auditing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.Note;
import org.plugininventory.audit.Note.Kind;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Usage;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Library;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;

/** The facts that qualify an audit's answers. */
final class Notes {
  // A scan of fewer songs that leaves more unused plugins per song is not a whole library.
  private static final int SONGS_IN_A_LIBRARY = 25;
  private static final long UNUSED_PER_SONG = 40;

  private final List<Note> notes = new ArrayList<>();

  private Notes() {}

  /** What the audit assumed, and what its verdicts depend on. */
  static List<Note> assumptions(Target target, List<PluginAudit> plugins, RemovalSimulation taken) {
    Notes all = new Notes();
    if (target.otherOs()) {
      all.notes.add(Note.of(Kind.OTHER_SYSTEM));
    }
    all.addIfAny(Kind.BRIDGED, namesOf(plugins, used -> used.match().bridged()));
    if (!target.otherOs() && target.cpu() != target.machine().cpu()) {
      Stream<PluginAudit> unsure = plugins.stream().filter(Notes::isMatchedWithUnknownCpu);
      all.addIfAny(Kind.UNKNOWN_CPU, unsure.map(one -> one.plugin().name()));
    }
    all.addIfAny(Kind.UNREAD_PLUGINS, target.machine().problems().stream().map(Problem::path));
    all.addIfAny(Kind.REMOVED, taken.texts.stream());
    taken.unmatched.forEach(text -> all.notes.add(Note.of(Kind.NOTHING_REMOVED, text)));
    return List.copyOf(all.notes);
  }

  /** What the list of unused plugins could not take into account. */
  static List<Note> cleanupLimits(
      Library library, List<PluginAudit> plugins, List<InstalledAudit> installed, Target target) {
    Notes all = new Notes();
    List<Session> sessions = library.sessions();
    all.notes.add(Note.of(sessions.isEmpty() ? Kind.NO_SESSIONS : Kind.ONLY_SCANNED_SESSIONS));
    int songs =
        (int)
            sessions.stream().filter(one -> one.isSong() && one.read() != ReadState.FAILED).count();
    long unused = installed.stream().filter(Notes::isNamedByNoSession).count();
    if (!sessions.isEmpty()
        && unused > 0
        && (songs < 2 || (songs < SONGS_IN_A_LIBRARY && unused > UNUSED_PER_SONG * songs))) {
      all.notes.add(new Note(Kind.FEW_SONGS, songs, List.of()));
    }
    Map<String, Long> byUnreadDaw = new TreeMap<>();
    List<String> unread = new ArrayList<>();
    for (Session one : sessions) {
      if (library.emptyFiles().contains(one.path())) {
        continue;
      }
      if (!one.daw().readable()) {
        byUnreadDaw.merge(one.daw().title(), 1L, Long::sum);
      } else if (one.read() != ReadState.COMPLETE) {
        unread.add(one.path());
      }
    }
    all.addIfAny(
        Kind.UNREAD_DAWS,
        byUnreadDaw.entrySet().stream()
            .map(daw -> daw.getKey() + " (" + Messages.number(daw.getValue()) + ")"));
    all.addIfAny(Kind.UNREAD_SESSIONS, unread.stream());
    all.addIfAny(Kind.EMPTY_SESSIONS, library.emptyFiles().stream().sorted());
    all.addIfAny(Kind.UNREAD_TEMPLATES, target.machine().templates().unread().stream());
    all.addIfAny(Kind.UNREAD_FOLDERS, library.problems().stream().map(Problem::path));
    all.addIfAny(Kind.HOSTS, namesOf(plugins, UsedPlugin::hostUnread).distinct().sorted());
    return List.copyOf(all.notes);
  }

  private void addIfAny(Kind kind, Stream<String> subjects) {
    Note note = Note.of(kind, subjects.toList());
    if (note.count() > 0) {
      notes.add(note);
    }
  }

  private static Stream<String> namesOf(List<PluginAudit> plugins, Predicate<UsedPlugin> anyUse) {
    return plugins.stream()
        .filter(one -> one.uses().stream().anyMatch(use -> anyUse.test(use.plugin())))
        .map(one -> one.plugin().name());
  }

  private static boolean isMatchedWithUnknownCpu(PluginAudit plugin) {
    InstalledPlugin found = plugin.match().installed();
    return plugin.match().status() == Status.INSTALLED
        && found != null
        && found.role() != InstalledPlugin.Role.SYSTEM
        && found.format() != PluginFormat.JSFX
        && found.cpus().isEmpty();
  }

  private static boolean isNamedByNoSession(InstalledAudit one) {
    return one.usage() == Usage.UNUSED
        || (one.whyUnknown() != null && one.whyUnknown().kind() == Kind.KNOWN_BY_FILE_NAME);
  }
}
