package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNull;
import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.EditionGap;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.Session;

/** A DAW check in a musician's words, with whose rule it rests on. */
public final class DawPhrases {

  private static final Pattern RELEASE = Pattern.compile("\\d+(\\.\\d+){0,2}(-[a-z]+)?");

  private DawPhrases() {}

  /**
   * A clause such as "saved by Ableton Live 12.1; you have 11.3, which Ableton says will not open
   * it".
   */
  public static String of(Session session, DawCheck check, Target target) {
    return switch (check.status()) {
      case NOT_CHECKED -> text("dawCheck.whetherInstalledNot", session.application());
      case NOT_FOUND -> text("dawCheck.notFoundOn", session.application());
      case NOT_ON_THIS_SYSTEM ->
          text("dawCheck.notMadeFor", session.application(), target.os().title());
      case OLDER -> versions(session, check);
      case OK ->
          check.installed() == null
              ? text("dawCheck.anyDawImports", session.daw().title())
              : versions(session, check);
    };
  }

  /** What the installed edition lacks, for a check that has such a gap. */
  static String edition(Session session, DawCheck check, int devicesShown) {
    EditionGap gap = requireNonNull(check.editionGap());
    List<String> parts = new ArrayList<>();
    if (gap.trackLimit() != null) {
      parts.add(
          text(
              "dawCheck.yourAllowsTracks",
              gap.edition(),
              gap.trackLimit(),
              session.needs().tracks()));
    }
    if (!gap.lacking().isEmpty()) {
      String key = parts.isEmpty() ? "dawCheck.yourLacks" : "dawCheck.lacks";
      parts.add(text(key, gap.edition(), NameList.of(gap.lacking(), devicesShown)));
    }
    if (!gap.unsure().isEmpty()) {
      String key = parts.isEmpty() ? "dawCheck.yourMayLack" : "dawCheck.mayLack";
      parts.add(text(key, gap.edition(), NameList.of(gap.unsure(), devicesShown)));
    }
    return String.join("; ", parts);
  }

  /** What to do in the plan's step for a DAW, and why. */
  public static String advice(DawStep step, Target target) {
    String name = step.application();
    String needed = needed(step);
    int songs = step.songs().size();
    return switch (step.check().status()) {
      case NOT_ON_THIS_SYSTEM -> plural("dawCheck.notMadeMove", songs, name, target.os().title());
      case OLDER -> update(step, needed, songs);
      case NOT_FOUND, OK, NOT_CHECKED -> text("dawCheck.installNotFound", needed);
    };
  }

  /** "FL Studio 21.2.3 or later", without the number of the build. */
  static String needed(DawStep step) {
    if (step.version() == null) {
      return step.application();
    }
    Matcher release = RELEASE.matcher(step.version());
    return text(
        "dawCheck.orLater",
        step.application(),
        release.lookingAt() ? release.group() : step.version());
  }

  private static String update(DawStep step, String needed, int songs) {
    String have = have(step.application(), step.check());
    if (step.check().basis() != DawCheck.Basis.MAKER) {
      return plural("dawCheck.updateYouHave", songs, needed, have);
    }
    String key = step.check().refuses() ? "dawCheck.updateYouSongs" : "dawCheck.updateYouSaved";
    return plural(key, songs, needed, have, maker(step.daw()));
  }

  /** The version that saved the session, and whether the installed one opens it. */
  private static String versions(Session session, DawCheck check) {
    String key;
    if (check.status() == DawCheck.Status.OK) {
      key =
          switch (check.basis()) {
            case MAKER -> "dawCheck.youHaveNew";
            case INFERRED -> "dawCheck.youHaveShould";
            case VERSION_UNKNOWN -> "dawCheck.youHaveBut";
            case NONE -> "dawCheck.youHave";
          };
    } else if (check.basis() == DawCheck.Basis.MAKER) {
      key = check.refuses() ? "dawCheck.youHaveSays" : "dawCheck.youHaveSaved";
    } else {
      key = "dawCheck.youHaveMay";
    }
    return text(
        key, have(session.application(), check), maker(session.daw()), Phrases.daw(session));
  }

  /** The installed version, with the program's name where it is not the session's. */
  private static String have(String application, DawCheck check) {
    InstalledDaw installed = requireNonNull(check.installed());
    String version = installed.version();
    if (version == null) {
      return installed.application();
    }
    return installed.application().equals(application)
        ? version
        : installed.application() + " " + version;
  }

  private static String maker(Daw daw) {
    return switch (daw) {
      case LIVE -> text("dawCheck.ableton");
      case ARDOUR -> text("dawCheck.ardoursSourceCode");
      case CUBASE -> text("dawCheck.steinberg");
      case FL_STUDIO -> text("dawCheck.imageLine");
      case PRO_TOOLS -> text("dawCheck.avid");

      default -> text("dawCheck.unknownMaker");
    };
  }
}
