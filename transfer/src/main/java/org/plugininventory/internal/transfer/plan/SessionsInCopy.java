package org.plugininventory.internal.transfer.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Session;

/**
 * Compares the audit of a finished copy with its plan.
 *
 * @param toCheck the copy's sessions, without the backups that only came along
 * @param unseen the planned sessions that are not there, and the songs that are no longer songs
 */
public record SessionsInCopy(List<SessionAudit> toCheck, List<Session> unseen) {
  /** {@code target} is the whole path of the folder or zip that was audited. */
  public static SessionsInCopy of(CopyPlan plan, Audit copy, String target) {
    String top = PathNames.slashed(copy.folder());
    Map<String, Session> byFile = new HashMap<>();
    copy.sessions().forEach(one -> byFile.put(Ways.join(top, one.session().file()), one.session()));
    // The FL Studio projects in a zip are read as one song, whose file is the zip.
    Session joined = byFile.get(target);
    Set<String> planned = new HashSet<>();
    List<Session> unseen = new ArrayList<>();
    for (CopyPlan.ProjectCopy project : plan.projects()) {
      for (SessionAudit audit : project.sessions()) {
        Session session = audit.session();
        String file = requireNonNull(project.sessionFiles().get(session.path()));
        Session found = byFile.getOrDefault(Ways.join(target, file), joined);
        if (found == null
            || found.daw() != session.daw()
            || (session.isSong() && !found.isSong())) {
          unseen.add(session);
        } else {
          planned.add(found.path());
        }
      }
    }
    return new SessionsInCopy(
        copy.sessions().stream()
            .filter(one -> !one.session().backup() || planned.contains(one.session().path()))
            .toList(),
        unseen);
  }
}
