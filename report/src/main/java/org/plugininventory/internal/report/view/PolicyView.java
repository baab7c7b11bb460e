package org.plugininventory.internal.report.view;

import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Breach;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.model.Keyed;

/** The breaches on every target, and what the policy ignores. */
public record PolicyView(
    boolean failed,
    boolean compared,
    List<Row> breaches,
    List<SessionAudit> ignoredSessions,
    List<PluginAudit> ignoredPlugins) {
  /** A breach, and the name of the machine that it is on. */
  public record Row(String machine, Breach breach) {
    public Abridged message() {
      return Explanations.breach(breach);
    }

    /** The breach's rule in words. */
    public String rule() {
      return switch (breach.kind()) {
        case PLUGIN ->
            Label.of(Objects.requireNonNull(Keyed.find(Status.values(), breach.rule()))).text();
        case MEDIA -> text("breach.filesMissing");
        case DAW_OLDER, DAW_NOT_ON_SYSTEM -> "DAW";
        case BLOCKED -> Label.of(Verdict.BLOCKED).text();
        case OUTSIDE -> text("breach.filesOutsideProject");
        case UNREAD -> Label.of(Verdict.UNKNOWN).text();
        case UNUSED_IGNORE, UNUSED_ALIAS, UNUSED_KEEP -> text("breach.ruleMatchesNothing");
      };
    }
  }

  static PolicyView of(Audit audit) {
    List<Row> rows = new ArrayList<>();
    for (Audit target : audit.allMachines()) {
      for (Breach breach : target.breaches()) {
        rows.add(new Row(target.target().machine().name(), breach));
      }
    }
    return new PolicyView(
        audit.failed(),
        !audit.otherMachines().isEmpty(),
        rows,
        audit.sessions().stream().filter(one -> one.ignored() != null).toList(),
        audit.plugins().stream().filter(one -> one.ignored() != null).toList());
  }

  /** A line for each breach on any target, which it names where there are several. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Row row : breaches) {
      String level = Phrases.level(row.breach());
      String message = row.message().text();
      lines.add(
          compared
              ? text("breach.onComputer", level, row.machine(), message)
              : level + ": " + message);
    }
    return lines;
  }

  public boolean isEmpty() {
    return breaches.isEmpty() && ignoredSessions.isEmpty() && ignoredPlugins.isEmpty();
  }

  public String outcome() {
    return failed ? text("breach.auditFails") : text("breach.policyPasses");
  }

  /** "1 error, 0 warnings and 2 ignored items". */
  public String totals() {
    long errors = breaches.stream().filter(row -> row.breach().error()).count();
    int ignored = ignoredSessions.size() + ignoredPlugins.size();
    return Phrases.and(
        List.of(
            Messages.plural("count.errors", errors),
            Messages.plural("count.warnings", breaches.size() - errors),
            Messages.plural("breach.ignoredItems", ignored)));
  }
}
