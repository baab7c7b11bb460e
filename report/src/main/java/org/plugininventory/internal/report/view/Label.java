package org.plugininventory.internal.report.view;

import java.util.List;
import java.util.Locale;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Tier;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.model.Keyed;

/**
 * A status, outcome or tier in a musician's words.
 *
 * @param key its spelling in the other reports and in the page's address
 */
public record Label(String key, String text, Tone tone, String meaning) {
  /** Picks a badge's colour and its sign. */
  public enum Tone implements Keyed {
    GOOD,
    WARN,
    BAD,
    UNSURE;

    public Emphasis emphasis() {
      return this == BAD ? Emphasis.BAD : this == GOOD ? Emphasis.GOOD : Emphasis.UNSURE;
    }
  }

  /** In the order of the outcome's chart. */
  public static final List<Verdict> OUTCOMES =
      List.of(Verdict.READY, Verdict.CHECK, Verdict.BLOCKED, Verdict.UNKNOWN);

  private static Label of(Keyed value, Tone tone, String textKey, String meaningKey) {
    return new Label(value.key(), Messages.text(textKey), tone, Messages.text(meaningKey));
  }

  public static Label of(Verdict outcome) {
    return switch (outcome) {
      case READY -> of(outcome, Tone.GOOD, "label.ready", "label.pluginsInstalledNothing");
      case CHECK -> of(outcome, Tone.WARN, "label.needsLook", "label.mayOpenSaved");
      case BLOCKED -> of(outcome, Tone.BAD, "label.blocked", "label.willNotOpen");
      case UNKNOWN -> of(outcome, Tone.UNSURE, "label.notReadIn", "label.someOrAll");
    };
  }

  /** The label of its status, unless the plugin is missing only because a what-if takes it away. */
  public static Label of(Match match) {
    return match.status() == Status.MISSING && match.cause() == Match.Cause.ASSUMED_REMOVED
        ? takenAway()
        : of(match.status());
  }

  public static Label takenAway() {
    return of(Status.MISSING, Tone.BAD, "loss.takenAway", "loss.takenAwayMeaning");
  }

  public static Label of(Status status) {
    Tone tone = status.blocks() ? Tone.BAD : status == Status.INSTALLED ? Tone.GOOD : Tone.WARN;
    return switch (status) {
      case INSTALLED -> of(status, tone, "label.installed", "label.thereInFormat");
      case REPLACEABLE -> of(status, tone, "label.replaceable", "label.vst3CanStand");
      case UNCERTAIN -> of(status, tone, "label.uncertain", "label.mayThereBut");
      case UNLOADABLE -> of(status, tone, "label.cannotLoad", "label.thereButComputer");
      case OTHER_FORMAT -> of(status, tone, "label.otherFormat", "label.thereOnlyIn");
      case OTHER_VERSION -> of(status, tone, "label.otherVersion", "label.onlyAnotherVersion");
      case MISSING -> of(status, tone, "label.missing", "label.notInstalled");
    };
  }

  public static Label of(Tier tier) {
    return switch (tier) {
      case EXACT -> of(tier, Tone.GOOD, "label.sameIdName", "label.sameIdOr");
      case NORMALIZED -> of(tier, Tone.GOOD, "label.nearIdenticalName", "label.sameNameApart");
      case FUZZY -> of(tier, Tone.WARN, "label.similarName", "label.nameOnlyAlike");
    };
  }

  public static Label of(Comparison.Reach reach) {
    return switch (reach) {
      case NONE -> new Label("none", Messages.text("label.readyOnNone"), Tone.BAD, "");
      case SOME -> new Label("some", Messages.text("label.readyOnSome"), Tone.WARN, "");
      case EVERY -> new Label("every", Messages.text("label.readyOnAll"), Tone.GOOD, "");
    };
  }

  /** The text for the middle of a sentence. */
  public String words() {
    return text.toLowerCase(Locale.ROOT);
  }
}
