package org.plugininventory.internal.report.view;

import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;

/**
 * Something that could not be read.
 *
 * @param effect what it may hide, as a sentence
 * @param session the session that it is about, if it is about one
 */
public record ProblemView(Problem problem, String effect, @Nullable Session session) {
  static List<ProblemView> allOf(Audit audit) {
    Map<String, Session> unread = new HashMap<>();
    for (SessionAudit one : audit.sessions()) {
      if (one.session().read() != ReadState.COMPLETE || one.mediaRead() == MediaRead.PARTIAL) {
        unread.put(one.session().path(), one.session());
      }
    }
    Set<Problem> mayHideSessions = new HashSet<>(audit.gaps());
    List<ProblemView> all = new ArrayList<>();
    for (Problem problem : audit.problems()) {
      Session session = unread.get(problem.path());
      if (session != null) {
        boolean wholly = session.read() == ReadState.COMPLETE;
        String effect = text(wholly ? "summary.sessionMayPlay" : "summary.sessionMayNeed");
        all.add(new ProblemView(problem, effect, session));
      } else if (mayHideSessions.contains(problem)) {
        all.add(new ProblemView(problem, text("summary.mayHoldMore"), null));
      } else {
        all.add(ofPlugins(problem, audit));
      }
    }
    for (Audit other : audit.otherMachines()) {
      other.target().machine().problems().forEach(problem -> all.add(ofPlugins(problem, other)));
    }
    return all;
  }

  private static ProblemView ofPlugins(Problem problem, Audit audit) {
    String machine = audit.target().machine().name();
    return new ProblemView(problem, text("summary.pluginCalledMissing", machine), null);
  }
}
