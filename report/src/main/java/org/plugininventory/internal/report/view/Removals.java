package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.plugininventory.audit.Removal;
import org.plugininventory.internal.base.Messages;

/** A removal's cost on all the computers. */
public record Removals(List<Part> parts, boolean compared) {
  /** The cost on one group of computers. */
  public record Part(ComputerGroup group, LossView loss, boolean compared) {
    /** The text, which names its computers if the report has several. */
    public String placed(String text) {
      return compared ? Messages.text("lab.onComputers", group.title(), text) : text;
    }
  }

  /** It has no part if nothing is assumed to be removed. */
  public static Removals of(ReportView view) {
    boolean compared = !view.otherTargets().isEmpty();
    List<Part> parts = new ArrayList<>();
    if (view.loss() != null) {
      for (ComputerGroup group : view.groups()) {
        parts.add(new Part(group, requireNonNull(group.first().loss()), compared));
      }
    }
    return new Removals(parts, compared);
  }

  public String headline() {
    return parts.stream().map(part -> part.placed(part.loss().headline())).collect(joining(" "));
  }

  /** The note beside the verdict. Where nothing matches, a note of its own says so. */
  String note() {
    boolean noneMatches = unmatched().containsAll(parts.get(0).loss().removal().texts());
    return noneMatches ? caution() : headline() + " " + caution();
  }

  /** Says that nothing was really removed. */
  public String caution() {
    return compared
        ? Messages.text("loss.onlyWhatIf")
        : Messages.plural("loss.whatIfLeaves", parts.get(0).loss().removal().removed().size());
  }

  /** The songs that stop working on any computer. */
  public long stopping() {
    return parts.stream()
        .flatMap(part -> part.loss().songs(Removal.Effect.STOPS_WORKING).stream())
        .map(loss -> loss.session().path())
        .distinct()
        .count();
  }

  /** The parts in which some session is worse off. */
  public List<Part> losing() {
    return parts.stream().filter(part -> !part.loss().removal().losses().isEmpty()).toList();
  }

  /** The texts that name nothing installed on any computer. */
  public List<String> unmatched() {
    return parts.stream()
        .limit(1)
        .flatMap(part -> part.loss().unmatched().stream())
        .filter(text -> parts.stream().allMatch(part -> part.loss().unmatched().contains(text)))
        .toList();
  }

  /** What stands in place of the lists when no session is worse off. */
  public String noLoss() {
    return unmatched().isEmpty()
        ? Messages.text("loss.nothingBreaks")
        : Messages.text("loss.nothingInstalledGoes", Phrases.and(unmatched()));
  }

  /** How many rows the lists have in all. */
  public int rows() {
    return parts.stream()
        .map(part -> part.loss().removal())
        .mapToInt(removal -> removal.losses().size() + removal.removed().size())
        .sum();
  }
}
