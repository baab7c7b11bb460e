package org.plugininventory.internal.cli.job;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.media.MediaSearch;
import org.plugininventory.internal.pipeline.AuditPipeline;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.transfer.plan.ReadBack;
import org.plugininventory.internal.transfer.plan.RelinkPlan;
import org.plugininventory.internal.transfer.plan.RelinkPlanner;
import org.plugininventory.internal.transfer.write.Relinked;
import org.plugininventory.internal.transfer.write.Repairs;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.MediaFile;

/** Writes a repaired copy beside each song whose files have moved, and then audits the copies. */
public final class RelinkJob {
  private final Audited audited;
  private final Environment environment;
  private final AuditedDisk disk;
  private final RelinkPlan plan;

  public RelinkJob(Audited audited, Environment environment) {
    this.audited = audited;
    this.environment = environment;
    this.disk = new AuditedDisk(audited, environment);
    this.plan = RelinkPlanner.plan(audited.audit(), disk);
  }

  /** What would be written. */
  public Relinked planned() {
    Set<SessionAudit> repaired = Collections.newSetFromMap(new IdentityHashMap<>());
    plan.repairs().forEach(repair -> repaired.add(repair.song()));
    List<SessionAudit> songs = songsBut(Set.of());
    // A copy that the audit did not see lacks what its song lacks.
    Stream<SessionAudit> standIns = withUnseenCopy().map(RelinkPlan.Skipped::song);
    return new Relinked(
        plan,
        true,
        List.of(),
        ReadBack.of(Stream.concat(songs.stream(), standIns).toList(), List.of()),
        moved(songs.stream().filter(song -> !repaired.contains(song)).toList()));
  }

  public Relinked run(Progress progress) throws AuditException {
    List<Repairs.Result> results = new ArrayList<>();
    for (RelinkPlan.Repair repair : plan.repairs()) {
      results.add(Repairs.write(repair, disk));
      progress.read(results.size(), plan.repairs().size());
    }
    Set<String> replaced = new HashSet<>();
    List<Path> copies = new ArrayList<>();
    // A file that only a plugin's state names is still moved, and is known to lie there.
    List<FolderMove> known = new ArrayList<>();
    for (Repairs.Result result : results) {
      RelinkPlan.Repair repair = result.repair();
      if (result.written()) {
        replaced.add(repair.song().session().path());
        copies.add(Path.of(repair.target()));
      }
      for (String path : result.toPoint()) {
        known.add(new FolderMove(path, requireNonNull(repair.places().get(path)).wholePath()));
      }
    }
    withUnseenCopy().forEach(one -> copies.add(Path.of(one.copy())));
    List<SessionAudit> songs = new ArrayList<>(songsBut(replaced));
    if (!copies.isEmpty()) {
      AuditRequest request =
          AuditRequest.of(copies, MachineChoice.none(null))
              .withCache(false)
              .withMedia(new MediaSearch(List.of(), known, null));
      new AuditPipeline(request, environment, progress)
          .run().sessions().stream().filter(one -> !one.session().backup()).forEach(songs::add);
    }
    ReadBack now = ReadBack.of(songs, List.of());
    return new Relinked(
        plan,
        false,
        results,
        new ReadBack(
            withCandidates(now.lacking()),
            now.doubtful(),
            List.of(),
            now.settingsLost(),
            now.unread()),
        moved(songs));
  }

  /** The songs that have a repaired copy already, which the audit did not see. */
  private Stream<RelinkPlan.Skipped> withUnseenCopy() {
    Set<String> seen = new HashSet<>();
    audited.audit().sessions().forEach(one -> seen.add(disk.whole(one.session().path())));
    return plan.skipped().stream().filter(one -> one.copy() != null && !seen.contains(one.copy()));
  }

  /** The copies were audited without a search, so the first audit knows more of what they lack. */
  private List<ReadBack.Need> withCandidates(List<ReadBack.Need> lacking) {
    Map<String, MediaFile> searched = new HashMap<>();
    for (RelinkPlan.Repair repair : plan.repairs()) {
      for (MediaFile file : repair.song().usedMedia(MediaFile.Status.MISSING)) {
        searched.put(file.ref().path(), file);
      }
    }
    List<ReadBack.Need> needs = new ArrayList<>();
    for (ReadBack.Need need : lacking) {
      MediaFile file = searched.getOrDefault(need.file().ref().path(), need.file());
      needs.add(new ReadBack.Need(need.session(), file));
    }
    return needs;
  }

  /** A song whose repaired copy is there counts by that copy. */
  private List<SessionAudit> songsBut(Set<String> replaced) {
    Set<String> done = new HashSet<>(replaced);
    plan.skipped().stream()
        .filter(one -> one.copy() != null)
        .forEach(one -> done.add(one.song().session().path()));
    return RelinkPlanner.songsOf(audited.audit()).stream()
        .filter(one -> !done.contains(one.session().path()))
        .toList();
  }

  private static List<ReadBack.Need> moved(List<SessionAudit> songs) {
    return songs.stream()
        .flatMap(
            song ->
                song.usedMedia(MediaFile.Status.MOVED).stream()
                    .map(file -> new ReadBack.Need(song.session(), file)))
        .toList();
  }
}
