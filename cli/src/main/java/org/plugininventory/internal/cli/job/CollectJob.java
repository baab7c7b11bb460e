package org.plugininventory.internal.cli.job;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.media.MediaSearch;
import org.plugininventory.internal.pipeline.AuditPipeline;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.report.copy.CopyPage;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.transfer.plan.CollectPlanner;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.plan.ReadBack;
import org.plugininventory.internal.transfer.plan.SessionsInCopy;
import org.plugininventory.internal.transfer.write.Collected;
import org.plugininventory.internal.transfer.write.Collector;
import org.plugininventory.internal.transfer.write.CopySink;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Problem;

/** Copies each project with every file that it needs, and then audits the copy by itself. */
public final class CollectJob {
  private static final int ID_DIGITS = 12;

  private final Audited audited;
  private final Environment environment;
  private final Path target;
  private final String top;
  private final String id;
  private final CopyPlan plan;
  private final long free;
  private final long needed;

  /**
   * Plans the copy, and refuses a target that cannot take it. Nothing is written.
   *
   * @param given the whole paths that were audited
   */
  public CollectJob(
      Audited audited,
      List<Path> given,
      Path target,
      Set<CopyPlan.LeftOut> also,
      Environment environment)
      throws AuditException {
    this.audited = audited;
    this.environment = environment;
    this.target = real(environment.workingFolder().resolve(target).normalize());
    // A zip's sessions are written for the folder that unpacking it makes.
    this.top = AuditedDisk.slashed(this.target).replaceFirst("(?i)\\.zip$", "");
    List<String> sources = given.stream().map(AuditedDisk::slashed).distinct().toList();
    this.id =
        DigestUtils.sha256Hex(String.join("\n", new TreeSet<>(sources))).substring(0, ID_DIGITS);
    this.plan =
        CollectPlanner.plan(
            audited.audit(), new AuditedDisk(audited, environment), sources, top, also);
    if (plan.projects().isEmpty()) {
      throw new AuditException(Messages.text("command.nothingToCollect"));
    }
    Stream<Path> whole =
        plan.projects().stream()
            .filter(CopyPlan.ProjectCopy::wholeFolder)
            .map(project -> Path.of(project.source()));
    if (Stream.concat(given.stream(), whole).map(Links::real).anyMatch(this.target::startsWith)) {
      throw refusal(Cause.of("collect.insideSource"));
    }
    this.needed = Math.max(0, plan.bytes() - orRefuse(() -> CopySink.check(this.target, id)));
    this.free = existingAbove(this.target).toFile().getUsableSpace();
  }

  private static Path existingAbove(Path path) {
    Path above = path;
    while (!Files.exists(above) && above.getParent() != null) {
      above = requireNonNull(above.getParent());
    }
    return above;
  }

  private static Path real(Path path) {
    Path above = existingAbove(path);
    return Links.real(above).resolve(above.relativize(path));
  }

  private <T> T orRefuse(Attempt.Work<T> work) throws AuditException {
    Attempt<T> attempt = Attempt.of(work);
    if (attempt.failure() != null) {
      throw refusal(attempt.failure());
    }
    return requireNonNull(attempt.value());
  }

  private AuditException refusal(Cause cause) {
    return new AuditException(Messages.text("output.cannotWrite", target, cause));
  }

  /** What would be written. */
  public Collected planned() {
    return new Collected(plan, target.toString(), free, null, null, List.of());
  }

  public Collected run(Progress progress) throws AuditException {
    if (needed > free) {
      throw refusal(Cause.of("collect.noRoom", Phrases.size(needed), Phrases.size(free)));
    }
    Collector.Written written = orRefuse(() -> write(progress));
    return written.failed().isEmpty()
        ? readBack(written, progress)
        : new Collected(plan, target.toString(), free, written, null, List.of());
  }

  private Collector.Written write(Progress progress) throws IOException {
    AtomicLong done = new AtomicLong();
    long total = plan.bytes();
    Instant now = environment.clock().instant();
    HomeFolders homes = HomeFolders.of(environment).in(audited.audit());
    try (AuditedDisk disk = new AuditedDisk(audited, environment);
        CopySink sink = CopySink.open(target, id, plan.targets())) {
      return Collector.write(
          plan,
          top,
          disk,
          sink,
          written ->
              CopyPage.of(new Collected(plan, "", 0, written, null, List.of()), id, now, homes),
          now,
          bytes -> progress.copied(Math.min(total, done.addAndGet(bytes)), total));
    }
  }

  /** A file that must be pointed to is in the copy, so the audit is told where. */
  private Collected readBack(Collector.Written written, Progress progress) throws AuditException {
    List<FolderMove> pointed =
        written.pointers().stream()
            .filter(pointer -> pointer.file().origin() != MediaRef.Origin.PROJECT)
            .map(
                pointer ->
                    new FolderMove(
                        pointer.file().path(), target.resolve(pointer.target()).toString()))
            .distinct()
            .toList();
    AuditRequest request =
        AuditRequest.of(List.of(target), MachineChoice.none(null))
            .withCache(false)
            .withMedia(new MediaSearch(List.of(), pointed, target));
    Audit copy = new AuditPipeline(request, environment, progress).run();
    Set<String> read = copy.sessions().stream().map(one -> one.session().path()).collect(toSet());
    List<Problem> unread = new ArrayList<>(plan.unread());
    copy.gaps().stream().filter(gap -> !read.contains(gap.path())).forEach(unread::add);
    SessionsInCopy found = SessionsInCopy.of(plan, copy, AuditedDisk.slashed(target));
    ReadBack needs = ReadBack.of(found.toCheck(), unread);
    return new Collected(plan, target.toString(), free, written, needs, found.unseen());
  }
}
