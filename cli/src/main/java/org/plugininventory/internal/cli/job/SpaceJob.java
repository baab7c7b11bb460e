package org.plugininventory.internal.cli.job;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.pipeline.Targets;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.html.SpaceHtml;
import org.plugininventory.internal.report.json.SpaceJson;
import org.plugininventory.internal.report.text.SpaceText;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.SetAsideView;
import org.plugininventory.internal.report.view.SpaceView;
import org.plugininventory.internal.transfer.space.Account;
import org.plugininventory.internal.transfer.space.DiskTree;
import org.plugininventory.internal.transfer.space.EqualFiles;
import org.plugininventory.internal.transfer.space.Places;
import org.plugininventory.internal.transfer.space.Space;
import org.plugininventory.internal.transfer.space.SpaceKind;
import org.plugininventory.internal.transfer.write.PersonalFolders;
import org.plugininventory.model.Problem;
import org.plugininventory.model.SampleLibrary;

/** What takes the space in the scanned folders. */
public record SpaceJob(SpaceView view) implements Delivery.Answer {
  /**
   * Measures the folders of an audit.
   *
   * @param given the whole paths that were scanned
   * @param forced takes it that no unread session plays another project's recordings
   */
  public static Space measure(
      Audited audited, List<Path> given, boolean forced, Environment environment) {
    Path top = Path.of(audited.audit().folder());
    PersonalFolders personal = new PersonalFolders(environment.home());
    DiskTree tree;
    try (Workers workers = new Workers()) {
      tree = TreeWalk.of(top, given, environment.os(), workers);
    }
    Set<String> listed = tree.folders().stream().map(DiskTree.Folder::path).collect(toSet());
    Places places =
        new Places() {
          @Override
          public String real(String path) {
            return listed.contains(path)
                ? path
                : Attempt.of(() -> AuditedDisk.slashed(Links.real(top.resolve(path)).normalize()))
                    .orElse(noPathHere -> path);
          }

          @Override
          public boolean isPersonal(String folder) {
            return Attempt.of(() -> personal.includes(Path.of(folder))).orElse(noPathHere -> true);
          }
        };
    return Space.of(audited.audit(), tree, places, forced);
  }

  public static SpaceJob of(
      Audit audit,
      Space space,
      List<SampleLibrary> libraries,
      boolean findsDuplicates,
      Environment environment) {
    Queue<Problem> unread = new ConcurrentLinkedQueue<>(space.tree().unread());
    List<EqualFiles> duplicates = null;
    if (findsDuplicates) {
      try (Workers workers = new Workers()) {
        duplicates = new DuplicateSearch(workers, unread::add).in(space.tree());
      }
    }
    SetAsideView plugins = SetAsideView.of(audit, Set.of());
    List<Problem> problems = unread.stream().sorted(comparing(Problem::path)).toList();
    HomeFolders homes =
        HomeFolders.of(environment).in(audit, namedFolders(space, duplicates, problems));
    return new SpaceJob(new SpaceView(space, plugins, libraries, duplicates, problems, homes));
  }

  /** The folders that the answer names, or in which it names files. */
  private static Stream<String> namedFolders(
      Space space, @Nullable List<EqualFiles> duplicates, List<Problem> unread) {
    List<String> folders = new ArrayList<>(unread.stream().map(Problem::path).toList());
    for (Account account : space.accounts()) {
      folders.add(account.path());
      for (SpaceKind kind : SpaceKind.values()) {
        account.largest(kind).forEach(file -> folders.add(PathNames.parent(file.path())));
      }
    }
    if (duplicates != null) {
      duplicates.forEach(
          group -> group.paths().forEach(file -> folders.add(PathNames.parent(file))));
    }
    return folders.stream().map(space.tree()::shown);
  }

  /** The target's sample libraries, measured unless they come from a snapshot. */
  public static List<SampleLibrary> libraries(
      Audit audit, MachineChoice machines, Environment environment) throws AuditException {
    List<SampleLibrary> known = requireNonNullElse(audit.target().machine().libraries(), List.of());
    return known.isEmpty() || audit.target().snapshot()
        ? known
        : new Targets(machines, environment).libraries(any -> true);
  }

  @Override
  public void write(ReportFormat format, Destination to) throws IOException {
    switch (format) {
      case JSON -> SpaceJson.write(view, to.stream());
      case HTML -> SpaceHtml.write(view, to.stream());
      case CSV, MD -> format.write(view.table(), view.homes(), to);
      default -> to.print(SpaceText.of(view, to.style()));
    }
  }
}
