package org.plugininventory.internal.installed.disk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.platform.Folders;
import org.plugininventory.internal.platform.PathNames;

/**
 * A file or folder on a {@link Disk}. A folder is listed once, so that finding a bundle's parts and
 * adding up its size share their system calls. One thread at a time may use it.
 */
public final class DiskFile {
  /** Readers look this far into a bundle, so short listings down to here are kept for them. */
  private static final int LEVELS_READ = 3;

  private static final int SHORT_LISTING = 32;

  /** An odd number that spreads the bits of what it multiplies. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final Disk disk;
  private final Path local;
  private final String path;
  private final String name;
  private final BasicFileAttributes attributes;
  private final boolean link;
  private final @Nullable IOException linkFailure;
  private @Nullable List<DiskFile> children;
  private @Nullable Long totalSize;
  private long digest;
  private boolean opened;
  private boolean leadsOutside;
  private final List<Path> linkedParts = new ArrayList<>();

  private DiskFile(
      Disk disk,
      Path local,
      String path,
      String name,
      BasicFileAttributes attributes,
      boolean link,
      @Nullable IOException linkFailure) {
    this.disk = disk;
    this.local = local;
    this.path = path;
    this.name = name;
    this.attributes = attributes;
    this.link = link;
    this.linkFailure = linkFailure;
  }

  /** The entry at {@code local}, whose folder is a real path. Null if it is a loop of links. */
  static @Nullable DiskFile at(Disk disk, Path local, String path, String name) throws IOException {
    BasicFileAttributes own = Disk.attributesOf(local);
    // A Windows junction is "other", not a symbolic link.
    if (!own.isSymbolicLink() && !own.isOther()) {
      return new DiskFile(disk, local, path, name, own, false, null);
    }
    try {
      Path target = own.isSymbolicLink() ? disk.follow(local) : local.toRealPath();
      boolean link = !target.equals(local);
      if (link && local.startsWith(target)) {
        return null;
      }
      BasicFileAttributes attributes = Files.readAttributes(target, BasicFileAttributes.class);
      return new DiskFile(disk, target, path, name, attributes, link, null);
    } catch (FileSystemLoopException e) {
      return null;
    } catch (IOException e) {
      return new DiskFile(disk, local, path, name, own, true, e);
    }
  }

  public Disk disk() {
    return disk;
  }

  /** Where we can open it, with no link left in the path: the same for all ways to one file. */
  public Path local() {
    return local;
  }

  /** The path as its own computer writes it. */
  public String path() {
    return path;
  }

  public String name() {
    return name;
  }

  /** What follows the last dot, in lower case. A name such as {@code .vst3} has no ending. */
  public String ending() {
    return PathNames.extension(name).toLowerCase(Locale.ROOT);
  }

  /** The name without its ending. */
  public String stem() {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  public boolean isFolder() {
    return linkFailure == null && attributes.isDirectory();
  }

  public boolean isLink() {
    return link;
  }

  /** Why this link could not be followed, or null. */
  public @Nullable IOException linkFailure() {
    return linkFailure;
  }

  public long length() {
    return attributes.size();
  }

  public long modifiedMillis() {
    return attributes.lastModifiedTime().toMillis();
  }

  /** The path of an entry of this folder. */
  public String pathOf(String entry) {
    char separator = disk.separator();
    return path.charAt(path.length() - 1) == separator ? path + entry : path + separator + entry;
  }

  public Input open() throws IOException {
    if (linkFailure != null) {
      throw linkFailure;
    }
    opened = true;
    return Input.open(local, attributes);
  }

  /** The whole of a small file. */
  public byte[] bytes() throws IOException {
    try (Input input = open()) {
      return input.bytesAt(0, input.size());
    }
  }

  public String text() throws IOException {
    return Unicode.lenient(bytes());
  }

  /** The selected elements of a small file of settings. */
  public XmlTree xml(XmlSelection wanted) throws IOException {
    return XmlTree.read(() -> new ByteArrayInputStream(bytes()), wanted);
  }

  /** What this Windows shortcut leads to. Null if that is gone, or is a folder above it. */
  public @Nullable DiskFile shortcutTarget() throws IOException {
    String target;
    try (Input input = open()) {
      target = Shortcut.target(input);
    }
    DiskFile file = target == null ? null : disk.locate(target);
    if (file == null && target != null && disk.isOnOtherDrive(target)) {
      throw DeadLinkException.toOtherDrive(target);
    }
    return file == null || local.startsWith(file.local)
        ? null
        : new DiskFile(
            disk, file.local, file.path, file.name, file.attributes, true, file.linkFailure);
  }

  /** The entries by name, without {@code ._} files and loops; none if this is not a folder. */
  public List<DiskFile> children() throws IOException {
    return children == null ? keep(list()) : children;
  }

  private List<DiskFile> keep(List<DiskFile> entries) {
    entries.sort(Comparator.comparing(DiskFile::name));
    children = List.copyOf(entries);
    return children;
  }

  /**
   * The paths of a folder's entries, sorted. Unlike {@link #children}, it looks at none of them.
   */
  public List<String> childPaths() throws IOException {
    return Folders.entries(local).stream()
        .map(entry -> pathOf(String.valueOf(entry.getFileName())))
        .sorted()
        .toList();
  }

  /** The entry at these names, each in any letter case, or null. */
  public @Nullable DiskFile child(String... names) throws IOException {
    DiskFile file = this;
    for (int i = 0; i < names.length && file != null; i++) {
      file = named(file.children(), names[i]);
    }
    return file;
  }

  /** The file of that name, failing that in any letter case, or null. */
  public static @Nullable DiskFile named(List<DiskFile> files, String name) {
    for (DiskFile file : files) {
      if (file.name.equals(name)) {
        return file;
      }
    }
    String folded = PathNames.folded(name);
    for (DiskFile file : files) {
      if (PathNames.folded(file.name).equals(folded)) {
        return file;
      }
    }
    return null;
  }

  /** Bytes of this file or of all below this folder, links left out; null if a part is closed. */
  public @Nullable Long totalSize() {
    if (totalSize == null && linkFailure == null) {
      try {
        totalSize = addUpSizes(this, 0);
      } catch (IOException e) {
        return null;
      }
    }
    return totalSize;
  }

  /** Where the links below this folder lead, as {@link #local} paths. */
  public List<Path> linkedParts() {
    totalSize();
    return List.copyOf(linkedParts);
  }

  /**
   * Changes with any name, size, time or link below this folder. Null if it cannot stand for the
   * whole: a part is closed, or a link leads outside.
   */
  public @Nullable Long digest() {
    return totalSize() == null || leadsOutside ? null : digest;
  }

  /** Whether a link in this bundle, or its description, leads to a file elsewhere. */
  public boolean leadsOutside() {
    return leadsOutside;
  }

  public void noteLeadsOutside() {
    leadsOutside = true;
  }

  /** The files at or below this one that have been opened, by the names that lead to them. */
  public Map<List<String>, DiskFile> openedParts() {
    Map<List<String>, DiskFile> parts = new LinkedHashMap<>();
    addOpened(List.of(), parts);
    return parts;
  }

  private void addOpened(List<String> names, Map<List<String>, DiskFile> parts) {
    if (opened) {
      parts.put(names, this);
    }
    for (DiskFile entry : children == null ? List.<DiskFile>of() : children) {
      if (entry.opened || entry.children != null) {
        entry.addOpened(Stream.concat(names.stream(), Stream.of(entry.name)).toList(), parts);
      }
    }
  }

  private long addUpSizes(DiskFile top, int depth) throws IOException {
    if (!isFolder()) {
      return length();
    }
    long total = 0;
    List<DiskFile> entries = children == null ? list() : children;
    if (children == null && depth < LEVELS_READ && entries.size() <= SHORT_LISTING) {
      keep(entries);
    }
    for (DiskFile entry : entries) {
      long mark = ((long) entry.path.hashCode() << Integer.SIZE) + entry.local.hashCode();
      top.digest += (mark * MIXER + entry.length()) * (entry.modifiedMillis() * MIXER | 1);
      if (entry.link) {
        top.linkedParts.add(entry.local);
        top.leadsOutside |= entry.linkFailure != null || !entry.local.startsWith(top.local);
      } else {
        total += entry.addUpSizes(top, depth + 1);
      }
    }
    return total;
  }

  private List<DiskFile> list() throws IOException {
    if (linkFailure != null) {
      throw linkFailure;
    }
    List<DiskFile> entries = new ArrayList<>();
    if (!isFolder()) {
      return entries;
    }
    for (Path entry : Folders.entries(local)) {
      DiskFile file = entryAt(entry, String.valueOf(entry.getFileName()));
      if (file != null) {
        entries.add(file);
      }
    }
    return entries;
  }

  private @Nullable DiskFile entryAt(Path entry, String entryName) throws IOException {
    try {
      return entryName.startsWith("._") ? null : at(disk, entry, pathOf(entryName), entryName);
    } catch (NoSuchFileException removedMeanwhile) {
      return null;
    }
  }
}
