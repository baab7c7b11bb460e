package org.plugininventory.internal.report.html;

import org.plugininventory.internal.report.view.ProblemView;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.Session;

/** What could not be read, and what each problem may hide. */
final class ProblemsModel {
  private ProblemsModel() {}

  static Fields of(ReportView view, SessionLinks links) {
    return new Fields()
        .parts("rows", view.problems().stream().map(one -> row(one, links)).toList())
        .texts("folders", view.audit().target().machine().folders());
  }

  private static Fields row(ProblemView one, SessionLinks links) {
    Fields row =
        new Fields()
            .text("path", one.problem().path())
            .sentence("cause", one.problem().cause())
            .text("effect", one.effect());
    Session session = one.session();
    return session == null ? row : row.part("session", links.cell(session));
  }
}
