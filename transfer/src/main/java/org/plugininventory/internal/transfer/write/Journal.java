package org.plugininventory.internal.transfer.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.names.DesktopFiles;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.plan.Ways;

/**
 * What is ours in a target folder. An unfinished copy has a file that lists each path before it is
 * written, and its checksum after; a finished one has its checksums and the id on its page.
 */
final class Journal implements Closeable {
  static final String DRAFT = ".unfinished";

  private static final String ID = "copy ";
  private static final String PLANNED = "plan ";
  private static final Pattern SUM = Pattern.compile("(\\p{XDigit}{64})  (.+)", Pattern.DOTALL);

  /** The checksums of the files that an earlier run has written whole. */
  final Map<String, String> done = new ConcurrentHashMap<>();

  /** The size of the files that are there from an earlier run. */
  long bytesDone;

  private final Path folder;
  private final Set<String> planned = new HashSet<>(List.of(CopyPlan.SUMS, CopyPlan.UNFINISHED));
  private final List<Path> drafts = new ArrayList<>();

  private @Nullable FileChannel file;

  private Journal(Path folder) {
    this.folder = folder;
  }

  /** Refuses a folder that holds anything but this copy. */
  static Journal read(Path folder, String id) throws IOException {
    Journal journal = new Journal(folder);
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      if (!Files.isDirectory(folder)) {
        throw new UnreadableException(Cause.of("collect.notAFolder"));
      }
      journal.readLists(id);
      Set<String> present = new HashSet<>();
      journal.requireOnlyOurs(folder, present);
      journal.done.keySet().retainAll(present);
    }
    return journal;
  }

  private void readLists(String id) throws IOException {
    boolean unfinished = isFile(CopyPlan.UNFINISHED);
    if (!unfinished && !(isFile(CopyPlan.SUMS) && isFile(CopyPlan.PAGE))) {
      planned.clear();
      return;
    }
    List<String> lines = linesOf(unfinished ? CopyPlan.UNFINISHED : CopyPlan.SUMS);
    if (unfinished
        ? !lines.contains(ID + id)
        : linesOf(CopyPlan.PAGE).stream().noneMatch(line -> line.contains(id))) {
      throw new UnreadableException(Cause.of("collect.otherCopy"));
    }
    for (String line : lines) {
      Matcher sum = SUM.matcher(line);
      if (sum.matches()) {
        done.put(sum.group(2), sum.group(1));
        planned.add(sum.group(2));
      } else if (line.startsWith(PLANNED)) {

        planned.add(line.substring(PLANNED.length()));
      }
    }
  }

  private boolean isFile(String name) {
    return Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  private List<String> linesOf(String name) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(name)), UTF_8).lines().toList();
  }

  /** Adds the planned files that are there to {@code present}. */
  private void requireOnlyOurs(Path inner, Set<String> present) throws IOException {
    try (Stream<Path> entries = Files.list(inner)) {
      for (Path entry : entries.toList()) {
        String path = PathNames.relativeTo(folder, entry);
        String name = Ways.name(path);
        // The top of a drive has folders of the system's own.
        if (DesktopFiles.isSystemFolder(path)
            && !Files.isRegularFile(entry)
            && !Files.isSymbolicLink(entry)) {
          continue;
        }
        BasicFileAttributes kind =
            Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (kind.isDirectory()) {
          requireOnlyOurs(entry, present);
        } else if (kind.isRegularFile()
            && name.startsWith(DRAFT)
            && (!planned.isEmpty() || path.equals(DRAFT))) {
          drafts.add(entry);
        } else if (kind.isRegularFile() && planned.contains(path)) {
          present.add(path);
          bytesDone += kind.size();
        } else if (!DesktopFiles.includes(name) && !name.startsWith("._")) {
          throw new UnreadableException(Cause.of("collect.othersFiles", path));
        }
      }
    }
  }

  /** Marks the folder as unfinished, and lists what this run may write. */
  void begin(String id, Set<String> targets) throws IOException {
    Files.createDirectories(folder);
    for (Path draft : drafts) {
      Files.deleteIfExists(draft);
    }
    StringBuilder text = new StringBuilder(Messages.text("collect.unfinishedFile"));
    text.append("\n\n").append(ID).append(id).append('\n');
    planned.addAll(targets);
    planned.forEach(path -> text.append(PLANNED).append(path).append('\n'));
    done.forEach((path, sum) -> text.append(Checksums.line(sum, path)));
    Path draft = folder.resolve(DRAFT);
    try (FileChannel out =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      Channels.newOutputStream(out).write(text.toString().getBytes(UTF_8));
      out.force(true);
    }
    Files.move(draft, folder.resolve(CopyPlan.UNFINISHED), StandardCopyOption.ATOMIC_MOVE);
    Files.deleteIfExists(folder.resolve(CopyPlan.SUMS));
    file = FileChannel.open(folder.resolve(CopyPlan.UNFINISHED), StandardOpenOption.APPEND);
  }

  /** A drive that was taken away must not be made again as a folder of the system's disk. */
  void requireStillThere() throws IOException {
    if (!isFile(CopyPlan.UNFINISHED)) {
      throw new UnreadableException(Cause.of("collect.targetGone"));
    }
  }

  synchronized void record(String path, String sum) throws IOException {
    done.put(path, sum);
    Channels.newOutputStream(requireNonNull(file)).write(Checksums.line(sum, path).getBytes(UTF_8));
  }

  void end() throws IOException {
    close();
    Files.delete(folder.resolve(CopyPlan.UNFINISHED));
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
