package org.plugininventory.internal.transfer.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.plan.Sources;
import org.plugininventory.internal.transfer.plan.Ways;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Problem;

/** Carries out a {@link CopyPlan}. */
public final class Collector {
  /**
   * What writing showed.
   *
   * @param pointers the files that a DAW or plugin must be pointed to, the plan's among them
   * @param notRewritten the sessions that were copied as they are, since rewriting them was not
   *     safe
   * @param failed the files that could not be read. With any, the copy stays unfinished.
   */
  public record Written(
      List<CopyPlan.Pointer> pointers, List<Problem> notRewritten, List<Problem> failed) {}

  private static final int FILES_IN_A_STRETCH = 64;

  private final Originals originals;
  private final CopySink sink;
  private final LongConsumer meter;
  private final List<CopyPlan.Pointer> pointers = new ArrayList<>();
  private final List<Problem> notRewritten = new ArrayList<>();
  private final List<Problem> failed = Collections.synchronizedList(new ArrayList<>());

  private Collector(Originals originals, CopySink sink, LongConsumer meter) {
    this.originals = originals;
    this.sink = sink;
    this.meter = meter;
  }

  /**
   * Writes the copy.
   *
   * @param top the whole path of the copy's top, as the plan has it
   * @param page words the page that lies beside the checksums
   * @param meter hears how many bytes are copied, on several threads, and may throw to cancel
   * @throws IOException if the target fails, which leaves the copy unfinished
   */
  public static Written write(
      CopyPlan plan,
      String top,
      Originals originals,
      CopySink sink,
      Function<Written, String> page,
      Instant now,
      LongConsumer meter)
      throws IOException {
    Collector collector = new Collector(originals, sink, meter);
    Set<String> sessions =
        plan.sessions().stream().map(one -> Ways.name(one.file())).collect(toSet());
    Map<Boolean, List<CopyPlan.Copy>> isSession =
        plan.projects().stream()
            .flatMap(project -> project.files().stream())
            .collect(partitioningBy(copy -> sessions.contains(copy.source().name())));
    collector.copyAll(isSession.getOrDefault(false, List.of()));
    collector.copyAll(isSession.getOrDefault(true, List.of()));
    for (CopyPlan.ProjectCopy project : plan.projects()) {
      collector.pointers.addAll(project.pointers());
      for (CopyPlan.Rewrite rewrite : project.rewrites()) {
        collector.rewrite(rewrite, top);
      }
    }
    collector.failed.sort(comparing(Problem::path));
    Written written = new Written(collector.pointers, collector.notRewritten, collector.failed);
    if (written.failed().isEmpty()) {
      sink.put(CopyPlan.PAGE, collector.prepared(page.apply(written)), now, bytes -> {});
      StringBuilder sums = new StringBuilder();
      sink.sums().forEach((path, sum) -> sums.append(Checksums.line(sum, path)));
      sink.finish(collector.prepared(sums.toString()), now);
    }
    return written;
  }

  private Location prepared(String text) throws IOException {
    return Location.of(Files.write(sink.scratch(), text.getBytes(UTF_8)));
  }

  /** Throws only once every thread has stopped, so that nothing is written after it. */
  private void copyAll(List<CopyPlan.Copy> copies) throws IOException {
    AtomicReference<@Nullable Exception> stop = new AtomicReference<>();
    try (Workers workers = new Workers(sink.threads())) {
      workers.map(
          spread(copies, sink.threads()),
          copy -> {
            try {
              if (stop.get() == null) {
                copy(copy.source(), copy.target());
              }
            } catch (IOException | CancellationException e) {
              stop.compareAndSet(null, e);
            }
            return copy;
          });
    }
    if (stop.get() instanceof IOException targetFailure) {
      throw targetFailure;
    } else if (stop.get() instanceof CancellationException cancelled) {
      throw cancelled;
    }
  }

  /**
   * Deals the files from as many neighbouring stretches as there are threads. Threads that write
   * into one folder would wait for its lock.
   */
  private static List<CopyPlan.Copy> spread(List<CopyPlan.Copy> copies, int threads) {
    Comparator<Integer> byRound = comparingInt(at -> at / (threads * FILES_IN_A_STRETCH));
    return IntStream.range(0, copies.size())
        .boxed()
        .sorted(byRound.thenComparingInt(at -> at % FILES_IN_A_STRETCH))
        .map(copies::get)
        .toList();
  }

  private void copy(Sources.Item source, String target) throws IOException {
    try {
      if (source.size() < 0) {
        sink.folder(target);
      } else {
        Location file = Pump.ofSource(() -> originals.toCopy(source.path()));
        sink.put(target, file, Instant.EPOCH.plusNanos(Pump.stampOf(file).modified()), meter);
      }
    } catch (Pump.SourceFailure e) {
      failed.add(new Problem(source.path(), e.reason().toString()));
    }
  }

  private void rewrite(CopyPlan.Rewrite rewrite, String top) throws IOException {
    Sources.Item source = rewrite.copy().source();
    Path draft = sink.scratch();
    Attempt<Set<String>> unchanged =
        Attempt.of(() -> Repairs.rewrite(originals, source, rewrite.places(), draft));
    Cause failure = unchanged.failure();
    copy(source, rewrite.original());
    if (failure == null) {
      sink.put(rewrite.copy().target(), Location.of(draft), source.modified(), meter);
    } else {
      notRewritten.add(new Problem(rewrite.copy().target(), failure.toString()));
      copy(source, rewrite.copy().target());
    }
    Set<String> toPoint = unchanged.orElse(why -> rewrite.places().keySet());
    for (MediaRef file : rewrite.session().media().files()) {
      NewPlace place = rewrite.places().get(file.path());
      if (place != null && toPoint.contains(file.path()) && file.role() == MediaRef.Role.USED) {
        String target = requireNonNull(Ways.below(top, place.wholePath()));
        pointers.add(new CopyPlan.Pointer(rewrite.session(), file, target));
      }
    }
  }
}
