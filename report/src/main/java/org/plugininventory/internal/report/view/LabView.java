package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.diff.Difference;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;

/**
 * Several computers against one baseline: a row for each plugin or DAW in which any of them
 * differs.
 *
 * @param computers in the order given
 */
public record LabView(Target baseline, List<Row> rows, List<Computer> computers, Instant now) {
  /**
   * A plugin, a DAW or a session.
   *
   * @param kind its format, "DAW" or "session"
   * @param baseline its version on the baseline, "yes" where that is not known, or "-"
   */
  public record Row(String kind, String name, String baseline) {
    public String title() {
      return kind.equals(DAW) || kind.equals(SESSION) ? name : name + " (" + kind + ")";
    }
  }

  /**
   * How a computer differs in one row, such as "gone" or "older 3.1", and the files that a song
   * lost.
   */
  public record Cell(String text, Label.Tone tone, List<String> files) {
    Cell(String text, Label.Tone tone) {
      this(text, tone, List.of());
    }
  }

  /** A computer, with a cell for each row in which it differs. */
  public record Computer(Machine machine, Map<Row, Cell> cells) {
    public @Nullable Cell cell(Row row) {
      return cells.get(row);
    }

    public String text(Row row, String ifAlike) {
      Cell cell = cells.get(row);
      return cell == null ? ifAlike : cell.text();
    }

    public String title() {
      return dated(machine);
    }
  }

  /** Some computers under a label. */
  public record Remark(String label, List<String> computers) {}

  private static final String DAW = "DAW";
  private static final String SESSION = "session";
  private static final int FRESH_DAYS = 90;
  private static final String ABSENT = "-";

  private static final Cell GONE = new Cell(Messages.text("diff.goneClause"), Label.Tone.BAD);

  public static LabView of(List<Difference> differences, Instant now) {
    List<Computer> computers =
        differences.stream().map(one -> new Computer(one.after().machine(), cells(one))).toList();
    List<Row> rows =
        computers.stream()
            .flatMap(one -> one.cells().keySet().stream())
            .distinct()
            .sorted(
                comparing((Row row) -> !row.kind().equals(DAW))
                    .thenComparing(Row::name, String.CASE_INSENSITIVE_ORDER)
                    .thenComparing(Row::toString))
            .toList();
    return new LabView(differences.get(0).before(), rows, computers, now);
  }

  private static Map<Row, Cell> cells(Difference difference) {
    Map<Row, Cell> cells = new HashMap<>();
    difference.gone().forEach(plugin -> cells.put(rowOf(plugin), GONE));
    for (InstalledPlugin plugin : difference.added()) {
      cells.put(new Row(plugin.formatName(), plugin.name(), ABSENT), added(plugin.version()));
    }
    difference.changed().forEach(one -> cells.put(rowOf(one.before()), changed(one, difference)));
    for (Difference.DawChange change : difference.daws()) {
      InstalledDaw before = change.before();
      String name = change.daw().application();
      String version = change.daw().version();
      if (before == null) {
        cells.put(new Row(DAW, name, ABSENT), added(version));
      } else {
        Cell cell = change.after() == null ? GONE : version(version, change.older());
        cells.put(rowOf(DAW, name, before.version()), cell);
      }
    }
    for (Difference.SessionChange change : difference.sessions()) {
      String before = change.before() == null ? ABSENT : Label.of(change.before()).words();
      cells.put(new Row(SESSION, change.path(), before), outcome(change));
    }
    return cells;
  }

  private static Cell changed(Difference.Change change, Difference difference) {
    InstalledPlugin after = change.after();
    if (change.aspects().contains(Difference.Aspect.FORMAT)) {
      List<String> formats =
          difference.after().machine().plugins().stream()
              .filter(one -> one.name().equals(after.name()))
              .map(InstalledPlugin::formatName)
              .distinct()
              .sorted()
              .toList();
      return new Cell(Messages.text("diff.only", Phrases.and(formats)), Label.Tone.BAD);
    }
    return change.aspects().contains(Difference.Aspect.VERSION)
        ? version(after.version(), change.older())
        : new Cell(Phrases.cpus(after), Label.Tone.WARN);
  }

  private static Cell outcome(Difference.SessionChange change) {
    if (change.after() == null) {
      return GONE;
    }
    Label label = Label.of(change.after());
    String lost = Messages.plural("diff.lostFiles", change.lostFiles().size());
    String words = change.before() == change.after() ? lost : label.words();
    return new Cell(words, label.tone(), change.lostFiles());
  }

  private static Row rowOf(InstalledPlugin plugin) {
    return rowOf(plugin.formatName(), plugin.name(), plugin.version());
  }

  private static Row rowOf(String kind, String name, @Nullable String version) {
    return new Row(kind, name, requireNonNullElse(version, Messages.text("diff.yes")));
  }

  private static Cell added(@Nullable String version) {
    String words =
        version == null
            ? Messages.text("diff.addedClause")
            : Messages.text("diff.addedVersion", version);
    return new Cell(words, Label.Tone.WARN);
  }

  private static Cell version(@Nullable String version, boolean older) {
    String words =
        Messages.text(older ? "diff.olderVersion" : "diff.newer", Phrases.version(version));
    return new Cell(words, older ? Label.Tone.BAD : Label.Tone.WARN);
  }

  public String headline() {
    long differing = computers.stream().filter(one -> !one.cells().isEmpty()).count();
    String name = dated(baseline.machine());
    if (computers.size() == 1) {
      String key = differing == 0 ? "diff.doesNotDiffer" : "diff.differsFrom";
      return Messages.text(key, computers.get(0).title(), name);
    }
    return differing == 0
        ? Messages.text("diff.noneComputersDiffers", computers.size(), name)
        : Messages.plural("diff.computersDifferFrom", differing, computers.size(), name);
  }

  public List<Row> sessionRows() {
    return rows.stream().filter(row -> row.kind().equals(SESSION)).toList();
  }

  public List<Row> pluginRows() {
    return rows.stream().filter(row -> !row.kind().equals(SESSION)).toList();
  }

  /** "12 differences". */
  public String count(Computer computer) {
    return Messages.plural("lab.differences", computer.cells().size());
  }

  /** "Glue (VST3): older 1.2", for each row in which the computer differs. */
  public List<String> differences(Computer computer) {
    return rows.stream()
        .filter(computer.cells()::containsKey)
        .map(row -> row.title() + ": " + computer.text(row, ""))
        .toList();
  }

  /** The computers that differ, with those that differ in the same way together. */
  public List<List<Computer>> groups() {
    return List.copyOf(
        computers.stream()
            .filter(one -> !one.cells().isEmpty())
            .collect(groupingBy(Computer::cells, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** "pc01 (2026-03-04)": a name, with the day of its snapshot. */
  private static String dated(Machine machine) {
    Instant time = machine.scannedAt();
    return machine.name() + (time == null ? "" : " (" + Phrases.date(time) + ")");
  }

  /** Lists of computers under their labels: those that are the same, and what was not compared. */
  public List<Remark> remarks() {
    List<Machine> others = computers.stream().map(Computer::machine).toList();
    List<Machine> all = Stream.concat(Stream.of(baseline.machine()), others.stream()).toList();
    List<String> same =
        computers.stream().filter(one -> one.cells().isEmpty()).map(Computer::title).toList();
    Instant fresh = now.minus(Duration.ofDays(FRESH_DAYS));
    List<String> old =
        others.stream()
            .filter(one -> one.scannedAt() != null && one.scannedAt().isBefore(fresh))
            .map(LabView::dated)
            .toList();
    return Stream.of(
            new Remark(Messages.text("diff.same", baseline.machine().name()), same),
            new Remark(Messages.text("diff.snapshotsOverDays", FRESH_DAYS), old),
            remark("diff.filesStateNo", all, one -> one.scannedAt() == null),
            remark("diff.dawsNotNone", all, one -> one.daws() == null),
            remark("diff.somePluginsCould", all, one -> !one.problems().isEmpty()))
        .filter(remark -> !remark.computers().isEmpty())
        .toList();
  }

  private static Remark remark(String key, List<Machine> machines, Predicate<Machine> test) {
    return new Remark(
        Messages.text(key), machines.stream().filter(test).map(Machine::name).toList());
  }

  /**
   * A column for every computer, so that a spreadsheet can filter by any. An empty cell is no
   * difference.
   */
  public Table table() {
    Table.Of<Row> columns =
        new Table.Of<>(rows).column("name", Row::name).column("format", Row::kind);
    Machine first = baseline.machine();
    columns.column(first.name(), row -> row.baseline().equals(ABSENT) ? "" : row.baseline());
    List<String> dates = new ArrayList<>(List.of(Table.cell(first.scannedAt())));
    for (Computer one : computers) {
      columns.column(one.machine().name(), row -> one.text(row, ""));
      dates.add(Table.cell(one.machine().scannedAt()));
    }
    Table table = columns.table();
    if (!dates.stream().allMatch(String::isEmpty)) {
      dates.addAll(0, List.of(Messages.text("diff.snapshotTaken"), "date"));
      table.rows().add(dates);
    }
    return table;
  }
}
