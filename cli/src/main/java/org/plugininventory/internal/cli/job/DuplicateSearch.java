package org.plugininventory.internal.cli.job;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.transfer.space.DiskTree;
import org.plugininventory.internal.transfer.space.EqualFiles;
import org.plugininventory.model.Problem;

/**
 * Finds equal files: by size, then by a hash of their starts, then by a hash of all their bytes.
 */
final class DuplicateSearch {
  private static final int START_BYTES = 16 << 10;

  private record Member(DiskTree.Folder folder, DiskTree.Entry file) {
    String path() {
      return folder.pathOf(file);
    }
  }

  private final Workers workers;
  private final Consumer<Problem> unread;

  /** {@code unread} is called on several threads. */
  DuplicateSearch(Workers workers, Consumer<Problem> unread) {
    this.workers = workers;
    this.unread = unread;
  }

  /** The groups, with the greatest surplus first. Hard links to one file are no duplicates. */
  List<EqualFiles> in(DiskTree tree) {
    List<Member> files = new ArrayList<>();
    Set<Object> inodes = new HashSet<>();
    for (DiskTree.Folder folder : tree.folders()) {
      for (DiskTree.Entry file : folder.files()) {
        if (file.plain()
            && file.bytes() > 0
            && (file.inode() == null || inodes.add(file.inode()))) {
          files.add(new Member(folder, file));
        }
      }
    }
    List<EqualFiles> equal = new ArrayList<>();
    for (List<Member> sameSize : runs(files, one -> one.file.bytes())) {
      long bytes = sameSize.get(0).file.bytes();
      for (List<Member> sameStart : alike(sameSize, START_BYTES)) {
        for (List<Member> same :
            bytes > START_BYTES ? alike(sameStart, bytes) : List.of(sameStart)) {
          equal.add(new EqualFiles(bytes, same.stream().map(Member::path).sorted().toList()));
        }
      }
    }
    equal.sort(
        comparingLong(EqualFiles::surplus).reversed().thenComparing(one -> one.paths().get(0)));
    return equal;
  }

  private record Hashed(Member member, ByteBuffer hash) {}

  private List<List<Member>> alike(List<Member> files, long bytes) {
    List<Hashed> hashed = new ArrayList<>();
    workers.map(files, one -> hashed(one, bytes)).forEach(one -> one.ifPresent(hashed::add));
    return runs(hashed, Hashed::hash).stream()
        .map(run -> run.stream().map(Hashed::member).toList())
        .toList();
  }

  private Optional<Hashed> hashed(Member one, long bytes) {
    Attempt<ByteBuffer> hash = Attempt.of(() -> hashOf(Path.of(one.path()), bytes));
    if (hash.failure() != null) {
      unread.accept(new Problem(one.path(), hash.failure().toString()));
    }
    return Optional.ofNullable(hash.value()).map(value -> new Hashed(one, value));
  }

  private static ByteBuffer hashOf(Path file, long bytes) throws IOException {
    try (InputStream start =
        BoundedInputStream.builder()
            .setInputStream(Files.newInputStream(file))
            .setMaxCount(bytes)
            .get()) {
      return ByteBuffer.wrap(DigestUtils.sha256(start));
    }
  }

  /** The groups of two or more with one key. Sorting takes less memory than a map. */
  private static <T, K extends Comparable<K>> List<List<T>> runs(
      List<T> items, Function<T, K> key) {
    List<T> sorted = items.stream().sorted(comparing(key)).toList();
    List<List<T>> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= sorted.size(); end++) {
      if (end == sorted.size()
          || !key.apply(sorted.get(end)).equals(key.apply(sorted.get(start)))) {
        if (end - start > 1) {
          runs.add(sorted.subList(start, end));
        }
        start = end;
      }
    }
    return runs;
  }
}
