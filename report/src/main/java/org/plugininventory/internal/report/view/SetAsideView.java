package org.plugininventory.internal.report.view;

import static org.plugininventory.internal.base.Messages.text;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Breach;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.transfer.plan.ExtraKind;
import org.plugininventory.internal.transfer.plan.Objection;
import org.plugininventory.internal.transfer.plan.SetAsidePlan;
import org.plugininventory.internal.transfer.write.SetAsideScript;

/** The words for a clean-up plan. */
public record SetAsideView(Audit audit, SetAsidePlan plan) implements SetAsideScript.Wording {
  private static final int NAMES_SHOWN = 5;

  public static SetAsideView of(Audit audit, Set<ExtraKind> also) {
    return new SetAsideView(audit, SetAsidePlan.of(audit, also));
  }

  /** The words of a script that lists nothing, and is run only to put back. */
  public static SetAsideScript.Wording onlyUndo(Instant now) {
    return new SetAsideScript.Wording() {
      @Override
      public List<String> header() {
        return List.of();
      }

      @Override
      public String folderName() {
        return text("space.folderName", Phrases.date(now));
      }
    };
  }

  /** "3 plugins (5 files, 1.9 GB) and 12 files of projects (80 MB)". */
  public String total() {
    List<SetAsidePlan.Move> files = plan.fileMoves();
    if (files.isEmpty()) {
      return plugins();
    }
    long bytes = files.stream().mapToLong(SetAsidePlan.Move::bytes).sum();
    String ofProjects = Messages.plural("space.filesOfProjects", files.size(), Phrases.size(bytes));
    return plan.groups().isEmpty() ? ofProjects : Phrases.and(List.of(plugins(), ofProjects));
  }

  private String plugins() {
    String files = Messages.plural("count.files", plan.moves().size()) + size(plan.bytes());
    return Messages.plural("count.plugins", plan.groups().size()) + " (" + files + ")";
  }

  /** Why the script should not be written unless the user insists. */
  public List<String> objections() {
    return plan.objections().stream().map(SetAsideView::objection).toList();
  }

  /** A line for each rule of the policy that matches nothing, and so protects nothing. */
  public List<String> idleRules() {
    Set<Breach.Kind> idle =
        Set.of(Breach.Kind.UNUSED_KEEP, Breach.Kind.UNUSED_IGNORE, Breach.Kind.UNUSED_ALIAS);
    return audit.breaches().stream()
        .filter(breach -> idle.contains(breach.kind()))
        .map(breach -> Phrases.level(breach) + ": " + Explanations.breach(breach).text())
        .toList();
  }

  /** A line for each reason for which unused files stay, with at most so many of their names. */
  public List<String> left(int namesShown) {
    List<String> lines = new ArrayList<>();
    CleanupView.namesByReason(plan.left())
        .forEach(
            (why, names) ->
                lines.add(CleanupView.leftLabel(why) + " " + NameList.of(names, namesShown)));
    return lines;
  }

  @Override
  public List<String> header() {
    List<String> lines = new ArrayList<>();
    lines.add(text("cleanup.setsAsideOn", total(), Phrases.target(audit.target())));
    lines.addAll(idleRules());
    lines.add(Messages.plural("cleanup.noneUsedBy", audit.sessions().size(), audit.folder()));
    if (plan.files().stream().anyMatch(group -> group.kind() == ExtraKind.UNNAMED)) {
      lines.add(text("space.onlyScanned"));
    }
    lines.addAll(Explanations.caveats(audit.cleanup()));
    lines.addAll(left(Integer.MAX_VALUE));
    return lines;
  }

  @Override
  public String heading(SetAsidePlan.Group group) {
    return (group.vendor() == null
            ? group.name()
            : text("cleanup.by", group.name(), group.vendor()))
        + size(group.bytes());
  }

  @Override
  public String heading(SetAsidePlan.FileGroup group) {
    String files = SpacePhrases.files(group.moves().size(), group.bytes());
    return text("space.group", SpacePhrases.extra(group.kind()), group.project(), files);
  }

  @Override
  public String folderName() {
    return text(
        plan.files().isEmpty() ? "cleanup.pluginsSetAside" : "space.folderName",
        Phrases.date(audit.createdAt()));
  }

  private static String size(long bytes) {
    return bytes == 0 ? "" : ", " + Phrases.size(bytes);
  }

  private static String objection(Objection objection) {
    String some = NameList.of(objection.subjects(), NAMES_SHOWN);
    return switch (objection.kind()) {
      case NO_SESSIONS -> text("cleanup.noSessionFound");
      case FEW_SONGS -> text("cleanup.tooFewSongs");
      case UNREAD -> text("cleanup.couldNotRead", some);
      case LOST_SUBPROJECTS -> text("cleanup.songsPlayCould", some);
      case CLOSED_HOSTS -> text("cleanup.songsUseMay", some);
    };
  }
}
