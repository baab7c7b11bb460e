package org.plugininventory.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file that a session names: a recording, a sample, a device or another session.
 *
 * @param path as the session has it
 * @param size in bytes, where the session states it or its archive holds the file
 * @param folders where the DAW looks for {@code name} unasked, in order, with {@code /} between
 *     names. A folder is absolute ({@code /Users/a}, {@code D:/Samples}, {@code //nas/share},
 *     {@code ~/Music}) or relative to the folder that holds the session's path. {@code \*} is any
 *     text within a name, and a last name {@code \*\*} stands for the folder and all below it. In a
 *     {@link Session}, one that starts with {@code /\:} lies below a folder that is set in the DAW;
 *     a {@link MediaFile} has the real one.
 * @param pack the pack or library that factory content comes with
 * @param entry its name in the session's own archive, if that holds it
 */
public record MediaRef(
    String name,
    String path,
    Kind kind,
    Role role,
    Origin origin,
    @Nullable Long size,
    List<String> folders,
    @Nullable String pack,
    @Nullable String entry,
    StatedSound stated,
    MediaUse use) {
  /** In one of {@link #folders}, any text within a name. No session's folder has a backslash. */
  public static final String ANY = "\\*";

  /** What the file is. */
  public enum Kind implements Keyed {
    AUDIO,
    MIDI,
    VIDEO,
    /** A Max for Live device. */
    DEVICE,
    /** A subproject. */
    SESSION,
    /** Such as a sampler's instrument. */
    OTHER
  }

  /** Whether the session plays it, or only knows of it. */
  public enum Role implements Keyed {
    USED,
    POOL
  }

  /** Whose it is: the project folder's, another folder's, the DAW's, or the session file's own. */
  public enum Origin implements Keyed {
    PROJECT,
    EXTERNAL,
    FACTORY,
    EMBEDDED
  }

  public MediaRef {
    folders = List.copyOf(folders);
  }

  /**
   * Whether a name or path fits one in which {@link #ANY} stands for any text. Not part of the API.
   */
  public static boolean fits(String pattern, String text) {
    String[] parts = pattern.split("\\\\\\*", -1);
    int at = text.startsWith(parts[0]) ? parts[0].length() : -1;
    for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
      at = text.indexOf(parts[i], at);
      at += at < 0 ? 0 : parts[i].length();
    }
    String last = parts[parts.length - 1];
    return parts.length == 1
        ? at == text.length()
        : at >= 0 && text.endsWith(last) && text.length() - last.length() >= at;
  }

  public MediaRef withKind(Kind newKind) {
    return new MediaRef(name, path, newKind, role, origin, size, folders, pack, entry, stated, use);
  }

  public MediaRef withRole(Role newRole) {
    return new MediaRef(name, path, kind, newRole, origin, size, folders, pack, entry, stated, use);
  }

  public MediaRef withSize(@Nullable Long newSize) {
    return new MediaRef(name, path, kind, role, origin, newSize, folders, pack, entry, stated, use);
  }

  public MediaRef withStated(StatedSound sound) {
    return new MediaRef(name, path, kind, role, origin, size, folders, pack, entry, sound, use);
  }

  public MediaRef withUse(MediaUse newUse) {
    return new MediaRef(name, path, kind, role, origin, size, folders, pack, entry, stated, newUse);
  }

  public MediaRef withPlaces(Origin newOrigin, List<String> newFolders) {
    return new MediaRef(
        name, path, kind, role, newOrigin, size, newFolders, pack, entry, stated, use);
  }

  // Written out, since Java builds a record's own equals and hashCode slowly at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MediaRef that
        && Objects.equals(name, that.name)
        && Objects.equals(path, that.path)
        && Objects.equals(kind, that.kind)
        && Objects.equals(role, that.role)
        && Objects.equals(origin, that.origin)
        && Objects.equals(size, that.size)
        && Objects.equals(folders, that.folders)
        && Objects.equals(pack, that.pack)
        && Objects.equals(entry, that.entry)
        && Objects.equals(stated, that.stated)
        && Objects.equals(use, that.use);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, path, kind, role, origin, size, folders, pack, entry, stated, use);
  }
}
