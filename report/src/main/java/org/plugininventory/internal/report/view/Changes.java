package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNullElse;
import static org.plugininventory.internal.base.Messages.text;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.diff.Difference;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Keyed;

/** A difference between two machines, in words and as a table. */
public final class Changes {
  private static final int FILES_NAMED = 3;

  /** What became of a row's subject, the most pressing first. */
  public enum Kind implements Keyed {
    SESSION,
    GONE,
    CHANGED,
    ADDED
  }

  /** A plugin, DAW or session that differs. */
  public record Row(
      Kind change,
      String name,
      @Nullable String format,
      @Nullable String vendor,
      @Nullable String detail) {}

  private Changes() {}

  /** {@code version 3.2 -> 3.1 (older), built for Intel -> Intel and Arm}. */
  public static String describe(Difference.Change change) {
    InstalledPlugin before = change.before();
    InstalledPlugin after = change.after();
    StringJoiner aspects = new StringJoiner(", ");
    for (Difference.Aspect aspect : change.aspects()) {
      aspects.add(
          switch (aspect) {
            case VERSION -> versions(before.version(), after.version(), change.older());
            case FORMAT -> text("diff.format", before.formatName(), after.formatName());
            case CPU ->
                text("diff.builtFor", Phrases.processors(before), Phrases.processors(after));
          });
    }
    return aspects.toString();
  }

  private static String versions(@Nullable String before, @Nullable String after, boolean older) {
    return text(
        older ? "diff.versionOlder" : "diff.version",
        Phrases.version(before),
        Phrases.version(after));
  }

  public static String describe(Difference.SessionChange change) {
    return outcome(change.before())
        + " -> "
        + outcome(change.after())
        + (change.lostFiles().isEmpty()
            ? ""
            : ", " + text("diff.hasLost", NameList.of(change.lostFiles(), FILES_NAMED)));
  }

  private static String outcome(@Nullable Verdict outcome) {
    return outcome == null ? text("diff.notThere") : Label.of(outcome).words();
  }

  /** "version 12.1 -> 11.3 (older)", or only the version of a DAW that was added or is gone. */
  public static String describe(Difference.DawChange change) {
    InstalledDaw before = change.before();
    return before == null || change.after() == null
        ? requireNonNullElse(change.daw().version(), "")
        : versions(before.version(), change.daw().version(), change.older());
  }

  public static List<Row> rows(Difference difference) {
    List<Row> rows = new ArrayList<>();
    difference.added().forEach(one -> rows.add(row(Kind.ADDED, one, one.version())));
    difference.gone().forEach(one -> rows.add(row(Kind.GONE, one, one.version())));
    difference.changed().forEach(one -> rows.add(row(Kind.CHANGED, one.after(), describe(one))));
    for (Difference.DawChange one : difference.daws()) {
      Kind kind =
          one.before() == null ? Kind.ADDED : one.after() == null ? Kind.GONE : Kind.CHANGED;
      rows.add(new Row(kind, one.daw().application(), "DAW", null, describe(one)));
    }
    for (Difference.SessionChange one : difference.sessions()) {
      rows.add(new Row(Kind.SESSION, one.path(), null, null, describe(one)));
    }
    return rows;
  }

  private static Row row(Kind kind, InstalledPlugin plugin, @Nullable String detail) {
    return new Row(kind, plugin.name(), plugin.formatName(), plugin.vendor(), detail);
  }

  public static Table table(Difference difference) {
    Table table = Table.of("change", "name", "format", "vendor", "detail");
    rows(difference)
        .forEach(row -> table.add(row.change, row.name, row.format, row.vendor, row.detail));
    return table;
  }

  /** Names the two machines, and counts what differs. */
  public static String headline(Difference difference) {
    String key = difference.isEmpty() ? "diff.fromNoDifferences" : "diff.fromTo";
    return text(key, dated(difference.before()), dated(difference.after()), counts(difference));
  }

  /** A computer, with the day of its snapshot where that states one. */
  public static String dated(Target target) {
    Instant time = target.machine().scannedAt();
    return time == null
        ? Phrases.target(target)
        : text("diff.asOfClause", Phrases.target(target), Phrases.date(time));
  }

  private static String counts(Difference difference) {
    List<String> clauses = new ArrayList<>();
    clauses.add(
        Messages.plural(
            "diff.pluginsAddedGone",
            difference.added().size(),
            difference.gone().size(),
            difference.changed().size()));
    Phrases.addCount(clauses, "diff.dawsDiffer", difference.daws().size());
    Phrases.addCount(clauses, "diff.sessionsWithAnother", difference.sessions().size());
    return String.join("; ", clauses);
  }

  /** "2 plugins were added and 3 more songs are ready." */
  public static String summary(Difference difference) {
    int ready = 0;
    int worse = 0;
    for (Difference.SessionChange change : difference.sessions()) {
      ready += change.after() == Verdict.READY ? 1 : 0;
      worse += change.before() == Verdict.READY && change.after() != null ? 1 : 0;
    }
    List<String> parts = new ArrayList<>();
    Phrases.addCount(parts, "diff.pluginsAdded", difference.added().size());
    Phrases.addCount(parts, "diff.pluginsGone", difference.gone().size());
    Phrases.addCount(parts, "diff.pluginsChanged", difference.changed().size());
    Phrases.addCount(parts, "diff.dawsChanged", difference.daws().size());
    Phrases.addCount(parts, "diff.moreReady", ready);
    Phrases.addCount(parts, "diff.noLongerReady", worse);
    Phrases.addCount(parts, "diff.otherSongsChanged", difference.sessions().size() - ready - worse);
    return parts.isEmpty() ? text("diff.noPluginDaw") : Phrases.and(parts) + ".";
  }
}
