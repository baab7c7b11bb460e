package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.internal.transfer.plan.ExtraKind;
import org.plugininventory.internal.transfer.plan.SetAsidePlan;
import org.plugininventory.internal.transfer.space.Account;
import org.plugininventory.internal.transfer.space.EqualFiles;
import org.plugininventory.internal.transfer.space.Space;
import org.plugininventory.internal.transfer.space.SpaceKind;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Problem;
import org.plugininventory.model.SampleLibrary;

/**
 * What {@code space} shows.
 *
 * @param duplicates null if they were not looked for
 * @param unread the files and folders that could not be measured or compared
 */
public record SpaceView(
    Space space,
    SetAsideView plugins,
    List<SampleLibrary> libraries,
    @Nullable List<EqualFiles> duplicates,
    List<Problem> unread,
    HomeFolders homes) {

  public String headline() {
    return Messages.plural(
        space.spare().isEmpty() ? "space.headlineNoSpare" : "space.headline",
        space.accounts().stream().filter(Account::isProject).count(),
        Phrases.size(space.all().total()),
        Phrases.size(space.all().spare()));
  }

  /** The kinds that an account holds, largest first. */
  public static List<SpaceKind> kinds(Account account) {
    return Stream.of(SpaceKind.values())
        .filter(kind -> account.bytes(kind) > 0)
        .sorted(comparingLong(kind -> -account.bytes(kind)))
        .toList();
  }

  public String name(Account account) {
    return name(account, UnaryOperator.identity());
  }

  /** The name for a page that may be shared. */
  public String sharedName(Account account) {
    return name(account, homes);
  }

  private String name(Account account, UnaryOperator<String> filter) {
    String shown = space.tree().shown(account.path());
    String name =
        shown.equals(".") ? PathNames.last(filter.apply(account.path())) : filter.apply(shown);
    return account.isProject() ? name : Messages.text("space.noProject", name);
  }

  /** The unused plugins; none while something speaks against calling them so. */
  public List<SetAsidePlan.Group> unusedPlugins() {
    return plugins.objections().isEmpty() ? plugins.plan().groups() : List.of();
  }

  /** What can be won back, each kind with its amount. */
  public List<String> gains() {
    List<String> gains = new ArrayList<>();
    for (ExtraKind kind : ExtraKind.OF_PROJECTS) {
      if (!space.spare(kind).isEmpty()) {
        gains.add(SpacePhrases.extra(kind) + ": " + spare(kind));
      }
    }
    if (!unusedPlugins().isEmpty()) {
      gains.add(Messages.text("space.unusedPlugins") + ": " + plugins.total());
    }
    return gains;
  }

  /** "12 files, 1.9 GB". */
  public String spare(ExtraKind kind) {
    return SpacePhrases.files(space.spare(kind).size(), space.spareBytes(kind));
  }

  /** What stays and why, and what could not be known. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(SpacePhrases.held(space));
    notes.addAll(SpacePhrases.poolAdvice(space));
    if (plugins.audit().sessions().stream()
        .map(SessionAudit::session)
        .anyMatch(one -> one.backup() && one.daw() == Daw.LOGIC)) {
      notes.add(Messages.text("space.logicBackups"));
    }
    if (!plugins.plan().groups().isEmpty()) {
      plugins.objections().forEach(why -> notes.add(Messages.text("space.pluginsStay", why)));
    }
    if (space.all().bytes(SpaceKind.UNNAMED) > 0) {
      notes.add(Messages.text("space.onlyScanned"));
    }
    return notes;
  }

  /** Each library with its size, largest first. */
  public List<String> libraryLines() {
    return libraries.stream()
        .sorted(comparingLong(one -> -requireNonNullElse(one.size(), 0L)))
        .map(one -> one.size() == null ? one.name() : one.name() + ": " + Phrases.size(one.size()))
        .toList();
  }

  public String duplicatesTitle() {
    List<EqualFiles> groups = requireNonNullElse(duplicates, List.of());
    return groups.isEmpty()
        ? Messages.text("space.noDuplicates")
        : Messages.plural(
            "space.duplicates",
            groups.size(),
            Phrases.size(groups.stream().mapToLong(EqualFiles::surplus).sum()));
  }

  public List<String> shown(EqualFiles group) {
    return group.paths().stream().map(space.tree()::shown).toList();
  }

  /** A row for each account, in bytes. */
  public Table table() {
    Table.Of<Account> rows = new Table.Of<>(space.accounts());
    rows.column("folder", one -> space.tree().shown(one.path())).column("total", Account::total);
    for (SpaceKind kind : SpaceKind.values()) {
      rows.column(kind.key(), one -> one.bytes(kind));
    }
    return rows.column("spare", Account::spare).table();
  }
}
