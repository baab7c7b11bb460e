package org.plugininventory.internal.transfer.write;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.transfer.plan.CopyPlan;

/** A copy in a folder. Each file is a draft until it is synced and read back. */
final class FolderSink implements CopySink {
  /** Many small files are synced together, while a disk is not made to seek between large ones. */
  private static final int THREADS = 16;

  private static final long LARGE_BYTES = 4 << 20;

  private final Path top;
  private final Journal journal;
  private final Semaphore largeFiles = new Semaphore(2);
  private final AtomicLong drafts = new AtomicLong();
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final Queue<Path> scratches = new ConcurrentLinkedQueue<>();

  FolderSink(Path top, String id, Set<String> planned) throws IOException {
    this.top = top;
    this.journal = Journal.read(top, id);
    if (!Files.exists(top.resolve(CopyPlan.UNFINISHED))) {
      for (Map.Entry<String, String> earlier : journal.done.entrySet()) {
        requireUnchanged(earlier.getKey(), earlier.getValue());
      }
    }
    journal.begin(id, planned);
  }

  /** Someone may have worked on in the copy, and that work is not ours to replace. */
  private void requireUnchanged(String target, String sum) throws IOException {
    if (!Pump.sha256(Location.of(top.resolve(target))).equals(sum)) {
      throw new UnreadableException(Cause.of("collect.changedSince", target));
    }
  }

  @Override
  public int threads() {
    return THREADS;
  }

  @Override
  public Path scratch() throws IOException {
    Path file = Files.createFile(top.resolve(Journal.DRAFT + drafts.incrementAndGet()));
    scratches.add(file);
    return file;
  }

  @Override
  public void folder(String target) throws IOException {
    made(inside(target));
  }

  private Path inside(String target) throws IOException {
    Path file = top.resolve(target).normalize();
    if (!file.startsWith(top) || file.equals(top)) {
      throw new UnreadableException(Cause.of("collect.outsideTarget", target));
    }
    return file;
  }

  private Path made(Path folder) throws IOException {
    if (!folders.contains(folder)) {
      journal.requireStillThere();
      folders.add(Files.createDirectories(folder));
    }
    return folder;
  }

  @Override
  public void put(String target, Location source, Instant modified, LongConsumer meter)
      throws IOException {
    Path file = inside(target);
    FileStamp before = Pump.stampOf(source);
    int permits = before.size() > LARGE_BYTES ? 1 : 0;
    largeFiles.acquireUninterruptibly(permits);
    try {
      if (isThere(target, file, source, before)) {
        meter.accept(before.size());
      } else {
        journal.record(target, write(file, source, before, modified, meter));
      }
    } finally {
      largeFiles.release(permits);
    }
  }

  /** What an earlier run wrote counts if it still has its checksum, and the source has that too. */
  private boolean isThere(String target, Path file, Location source, FileStamp before)
      throws IOException {
    String sum = journal.done.get(target);
    if (sum == null) {
      return false;
    }
    if (Files.size(file) != before.size()) {
      requireUnchanged(target, sum);
      return false;
    }
    boolean sameDate =
        Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS) == before.modified();
    return Pump.sha256(Location.of(file)).equals(sum)
        && (sameDate || sum.equals(Attempt.of(() -> Pump.sha256(source)).value()));
  }

  private String write(
      Path file, Location source, FileStamp before, Instant modified, LongConsumer meter)
      throws IOException {
    Path draft =
        made(requireNonNull(file.getParent())).resolve(Journal.DRAFT + drafts.incrementAndGet());
    try (InputStream in = Pump.open(source)) {
      Pump.Passed passed;
      try (FileChannel out = FileChannel.open(draft, CREATE_NEW, WRITE, READ)) {
        passed = Pump.copy(source, before, in, Channels.newOutputStream(out), meter);
        out.force(false);
        if (Pump.quickSum(Channels.newInputStream(out.position(0))) != passed.quickSum()) {
          throw new UnreadableException(
              Cause.of("collect.readBack", String.valueOf(file.getFileName())));
        }
      }
      Files.setLastModifiedTime(draft, FileTime.from(modified));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return passed.sha256();
    } catch (IOException | RuntimeException e) {
      Attempt.failureOf(() -> Files.deleteIfExists(draft));
      throw e;
    }
  }

  @Override
  public SortedMap<String, String> sums() {
    SortedMap<String, String> sums = new TreeMap<>(journal.done);
    sums.remove(CopyPlan.SUMS);
    return sums;
  }

  @Override
  public void finish(Location sums, Instant now) throws IOException {
    for (String target : journal.done.keySet()) {
      if (!target.equals(CopyPlan.SUMS) && !Files.exists(top.resolve(target))) {
        throw new UnreadableException(Cause.of("collect.targetGone"));
      }
    }
    write(top.resolve(CopyPlan.SUMS), sums, sums.stamp(), now, bytes -> {});
    removeScratches();
    folders.forEach(folder -> Attempt.failureOf(() -> syncNames(folder)));
    journal.end();
  }

  /** Names are on disk only once their folder is. Windows cannot open a folder, nor needs to. */
  private static void syncNames(Path folder) throws IOException {
    try (FileChannel names = FileChannel.open(folder)) {
      names.force(true);
    }
  }

  private void removeScratches() {
    scratches.forEach(file -> Attempt.failureOf(() -> Files.deleteIfExists(file)));
  }

  @Override
  public void close() throws IOException {
    removeScratches();
    journal.close();
  }
}
