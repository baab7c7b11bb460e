package org.plugininventory.internal.transfer.space;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.transfer.plan.ExtraKind;
import org.plugininventory.internal.transfer.plan.Ways;
import org.plugininventory.model.Daw;

/** Enters every file of the tree into one account, under one kind. */
final class Accountant {
  private record Booking(
      Account account, SpaceKind kind, DiskTree.Folder folder, DiskTree.Entry file) {}

  private final Audit audit;
  private final DiskTree tree;
  private final NamedFiles named;
  private final Map<String, ProjectFolder> projects;
  private final Set<String> oldBackups;
  private final boolean unreadElsewhere;
  private final Account all;
  private final Map<String, Account> accounts = new TreeMap<>();
  private final Map<Object, Booking> hardLinked = new LinkedHashMap<>();
  private final List<Space.Spare> spare = new ArrayList<>();
  private final Map<Doubt, Long> held = new EnumMap<>(Doubt.class);

  Accountant(Audit audit, DiskTree tree, Places places, boolean forced) {
    this.audit = audit;
    this.tree = tree;
    this.named = new NamedFiles(audit, tree, places);
    this.projects = ProjectFolder.allOf(audit, tree, places);
    this.oldBackups = OldBackups.of(audit).stream().map(places::real).collect(toSet());
    this.unreadElsewhere =
        !forced
            && (!audit.gaps().isEmpty()
                || audit.sessions().stream().anyMatch(ProjectFolder::isUnread));
    this.all = new Account(tree.top(), false);
  }

  Space count() {
    tree.folders().forEach(this::count);
    hardLinked.values().forEach(this::enter);
    Set<Daw> poolDaws = EnumSet.noneOf(Daw.class);
    for (SessionAudit one : audit.sessions()) {
      if (!one.session().backup()
          && one.media().stream().anyMatch(file -> !file.used() && file.foundAt() != null)) {
        poolDaws.add(one.session().daw());
      }
    }
    List<Account> largestFirst =
        accounts.values().stream().sorted(comparingLong(Account::total).reversed()).toList();
    return new Space(tree, all, largestFirst, spare, held, poolDaws);
  }

  private void count(DiskTree.Folder folder) {
    if (folder.files().isEmpty()) {
      return;
    }
    ProjectFolder project =
        ProjectFolder.above(folder.path(), projects).stream().findFirst().orElse(null);
    Account own =
        accounts.computeIfAbsent(
            project == null ? topFolderOf(folder.path()) : project.path,
            path -> new Account(path, project != null));
    FolderFiles files = new FolderFiles(folder, project, named);
    for (DiskTree.Entry file : folder.files()) {
      SpaceKind kind = files.kindOf(file.name());
      Booking booking = new Booking(own, kind, folder, file);
      if (file.inode() == null) {
        enter(booking);
      } else {
        hardLinked.merge(file.inode(), booking, BinaryOperator.minBy(comparing(Booking::kind)));
      }
      ExtraKind extra = file.plain() ? extraKind(booking) : null;
      if (extra != null) {
        offer(booking, extra, files.doubtAbout(file, kind));
      }
    }
  }

  private String topFolderOf(String folder) {
    String below = requireNonNullElse(Ways.below(tree.top(), folder), ".");
    return below.equals(".") ? folder : DiskTree.join(tree.top(), below.split("/", 2)[0]);
  }

  private void enter(Booking one) {
    one.account.add(one.kind, one.folder, one.file);
    all.add(one.kind, one.folder, one.file);
  }

  private @Nullable ExtraKind extraKind(Booking one) {
    return switch (one.kind) {
      case CACHES -> ExtraKind.CACHES;
      case UNNAMED -> ExtraKind.UNNAMED;
      case BACKUPS -> oldBackups.contains(one.folder.pathOf(one.file)) ? ExtraKind.BACKUPS : null;
      default -> null;
    };
  }

  private void offer(Booking one, ExtraKind kind, @Nullable Doubt own) {
    Doubt doubt =
        own == null && kind == ExtraKind.UNNAMED && unreadElsewhere ? Doubt.UNREAD_ELSEWHERE : own;
    long bytes = one.file.bytes();
    if (doubt != null) {
      held.merge(doubt, bytes, Long::sum);
    } else {
      spare.add(new Space.Spare(kind, one.account.path(), one.folder.pathOf(one.file), bytes));
      one.account.addSpare(bytes);
      all.addSpare(bytes);
    }
  }
}
