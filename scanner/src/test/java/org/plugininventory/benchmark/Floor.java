package org.plugininventory.benchmark;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The least that any JVM must do: list a library, read its sessions' bytes and inflate them. It
 * uses only the JDK. Arguments: the folder and the number of threads.
 */
public final class Floor {
  private static final int BUFFER_BYTES = 1 << 16;

  private Floor() {}

  public static void main(String[] arguments) throws Exception {
    List<Path> files;
    try (Stream<Path> all =
        Files.find(Path.of(arguments[0]), Integer.MAX_VALUE, Floor::isSession)) {
      files = all.toList();
    }
    int threads = Integer.parseInt(arguments[1]);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    AtomicInteger next = new AtomicInteger();
    List<Future<Long>> shares = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      shares.add(pool.submit(() -> readShare(files, next)));
    }
    pool.shutdown();
    long bytes = 0;
    for (Future<Long> share : shares) {
      bytes += share.get();
    }
    System.out.println(files.size() + " files, " + bytes + " bytes");
  }

  /** What a scan inflates: a song's plugins may be in any XML but the window positions. */
  private static boolean isNeeded(String entry) {
    return (entry.endsWith(".xml") || entry.endsWith(".flp"))
        && !entry.equals("Workspace/perspective.xml")
        && !entry.equals("Song/editor.xml");
  }

  private static boolean isSession(Path file, BasicFileAttributes attributes) {
    String path = file.toString();
    boolean inBundle =
        path.contains(".logicx" + File.separator) || path.contains(".band" + File.separator);
    return attributes.isRegularFile() && (!inBundle || file.endsWith("ProjectData"));
  }

  private static long readShare(List<Path> files, AtomicInteger next) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    long bytes = 0;
    for (int i = next.getAndIncrement(); i < files.size(); i = next.getAndIncrement()) {
      Path file = files.get(i);
      String name = file.toString();
      if (name.endsWith(".song") || name.endsWith(".dawproject") || name.endsWith(".zip")) {
        bytes += inflate(file, buffer);
      } else {
        InputStream data = Files.newInputStream(file);
        bytes += drain(name.endsWith(".als") ? gunzipped(data) : data, buffer);
      }
    }
    return bytes;
  }

  private static InputStream gunzipped(InputStream data) throws IOException {
    InputStream buffered = new BufferedInputStream(data, BUFFER_BYTES);
    buffered.mark(1);
    boolean packed = buffered.read() == (GZIPInputStream.GZIP_MAGIC & 0xFF);
    buffered.reset();
    return packed ? new GZIPInputStream(buffered, BUFFER_BYTES) : buffered;
  }

  private static long inflate(Path file, byte[] buffer) throws IOException {
    long bytes = 0;
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        bytes += isNeeded(entry.getName()) ? drain(zip.getInputStream(entry), buffer) : 0;
      }
    }
    return bytes;
  }

  private static long drain(InputStream data, byte[] buffer) throws IOException {
    long bytes = 0;
    try (data) {
      for (int count = 0; count >= 0; count = data.read(buffer)) {
        bytes += count;
      }
    }
    return bytes;
  }
}
