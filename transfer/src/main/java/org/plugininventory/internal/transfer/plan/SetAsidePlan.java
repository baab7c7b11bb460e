package org.plugininventory.internal.transfer.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.model.InstalledPlugin;

/**
 * What a clean-up moves.
 *
 * @param groups the plugins
 * @param files the files of projects, which lie on the computer that was scanned
 * @param searchedFolders the folders that DAWs search, into which nothing may be moved
 * @param left the unused plugin files that stay
 */
public record SetAsidePlan(
    List<Group> groups,
    List<FileGroup> files,
    List<String> searchedFolders,
    List<IdlePlugins.Left> left,
    List<Objection> objections) {
  public static final SetAsidePlan NOTHING =
      new SetAsidePlan(List.of(), List.of(), List.of(), List.of(), List.of());

  /** Files that the user keeps or lets go together, such as the formats of one product. */
  public record Group(String name, @Nullable String vendor, List<Move> moves) {
    public long bytes() {
      return moves.stream().mapToLong(Move::bytes).sum();
    }
  }

  /**
   * One file or folder to move.
   *
   * @param path where it is on its own computer; may start with {@code ~}
   */
  public record Move(String name, String path, long bytes) {}

  /**
   * One project's files of one kind. {@code project} is as reports show it, and {@code folder} its
   * real path.
   */
  public record FileGroup(ExtraKind kind, String project, String folder, List<Move> moves) {
    private FileGroup only(Predicate<Move> test) {
      return new FileGroup(kind, project, folder, moves.stream().filter(test).toList());
    }

    public long bytes() {
      return moves.stream().mapToLong(Move::bytes).sum();
    }
  }

  public SetAsidePlan withFiles(List<FileGroup> chosen) {
    return new SetAsidePlan(groups, chosen, searchedFolders, left, objections);
  }

  /** The plan with only those of its plugins and files that pass the test. */
  public SetAsidePlan only(Predicate<Move> test) {
    return new SetAsidePlan(
        groups.stream().filter(group -> group.moves().stream().allMatch(test)).toList(),
        files.stream().map(one -> one.only(test)).filter(one -> !one.moves.isEmpty()).toList(),
        searchedFolders,
        left,
        objections);
  }

  public SetAsidePlan withoutPlugins() {
    return new SetAsidePlan(List.of(), files, searchedFolders, List.of(), List.of());
  }

  public List<Move> fileMoves() {
    return files.stream().flatMap(group -> group.moves().stream()).toList();
  }

  public static SetAsidePlan of(Audit audit, Set<ExtraKind> also) {
    IdlePlugins plugins = IdlePlugins.of(audit, also);
    return new SetAsidePlan(
        plugins.movable().stream().map(SetAsidePlan::group).toList(),
        List.of(),
        audit.target().machine().folders(),
        plugins.left(),
        Objection.to(audit));
  }

  private static Group group(Cleanup.Product product) {
    return new Group(
        product.name(),
        product.vendor(),
        product.files().stream().map(SetAsidePlan::move).toList());
  }

  private static Move move(Cleanup.Item file) {
    InstalledPlugin plugin = file.first();
    String name = plugin.name() + " (" + plugin.formatName() + ")";
    return new Move(name, requireNonNull(plugin.path()), file.bytes());
  }

  public List<Move> moves() {
    return groups.stream().flatMap(group -> group.moves().stream()).toList();
  }

  public long bytes() {
    return groups.stream().mapToLong(Group::bytes).sum();
  }
}
