package org.plugininventory.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file that a session names, and what was found for it.
 *
 * @param folder where the file lies; for a drive that is not there, that drive
 * @param fileName its name in that folder
 * @param size in bytes: on disk if it is there, else as the session states it, else 0
 * @param outside it does not travel with the project's folder
 * @param move the folder's move that explains a file which lies elsewhere
 * @param candidates for a missing file, those that may be it
 */
public record MediaFile(
    MediaRef ref,
    Finding finding,
    @Nullable String folder,
    @Nullable String fileName,
    long size,
    boolean outside,
    @Nullable FolderMove move,
    List<Namesake> candidates) {
  /** Whether the DAW will find the file. */
  public enum Status implements Keyed {
    FOUND,
    MOVED,
    MISSING,
    NOT_CHECKED
  }

  /** What exactly was found. */
  public enum Finding implements Keyed {
    FOUND(Status.FOUND),
    /** A sound file is there, but its size, checksum or length is not what the session states. */
    CHANGED(Status.FOUND),
    /** The DAW falls back on a namesake, which the session also names as a file of its own. */
    STAND_IN(Status.FOUND),
    /** Another file there has a name that the target cannot tell from this one's. */
    NAME_COLLIDES(Status.FOUND),
    /** The target allows no file or folder of that name. */
    NAME_NOT_ALLOWED(Status.FOUND),
    /** An instrument or device is there, but the files that it needs could not be listed. */
    CONTENTS_UNREAD(Status.FOUND),
    /** A Max device is there, and loads plugins that are not known. */
    HOSTS_PLUGINS(Status.FOUND),
    /** The evidence picks one file elsewhere, or several with equal bytes. */
    ELSEWHERE(Status.MOVED),
    /** It is in place, but under a letter case or accent form that the target tells apart. */
    SPELT_DIFFERENTLY(Status.MOVED),
    GONE(Status.MISSING),
    EMPTY(Status.MISSING),
    /** What is there is not of its format, or is shorter than its own header says. */
    DAMAGED(Status.MISSING),
    ONLINE_ONLY(Status.MISSING),
    UNREADABLE(Status.MISSING),
    DRIVE_NOT_CONNECTED(Status.MISSING),
    /** Its path has a drive letter, and the computer has none. */
    WINDOWS_DRIVE(Status.MISSING),
    /** Its path names a drive of a Mac or of Linux, and the computer runs Windows. */
    UNIX_DRIVE(Status.MISSING),
    /** It is on another computer, which is never contacted. */
    ON_NETWORK(Status.NOT_CHECKED),
    DRIVE_NOT_ANSWERING(Status.NOT_CHECKED),
    /** Factory content that was not seen, and whose DAW may keep it in another place. */
    IN_PACK(Status.NOT_CHECKED);

    private final Status status;

    Finding(Status status) {
      this.status = status;
    }

    /** Whether nothing lies in the file's place, so that it may lie elsewhere. */
    public boolean mayHaveMoved() {
      return this == GONE || this == DRIVE_NOT_CONNECTED || isOfAnotherSystem();
    }

    /** Whether the path names a drive that this computer cannot have. */
    public boolean isOfAnotherSystem() {
      return this == WINDOWS_DRIVE || this == UNIX_DRIVE;
    }

    /** Whether {@link MediaFile#folder} is a drive that could not be looked at. */
    public boolean isAboutDrive() {
      return this == DRIVE_NOT_CONNECTED
          || this == ON_NETWORK
          || this == DRIVE_NOT_ANSWERING
          || isOfAnotherSystem();
    }
  }

  /** A file that lies in this folder. For the scanner: not part of the API. */
  public static MediaFile at(
      MediaRef ref, Finding finding, String folder, String fileName, long size, boolean outside) {
    return new MediaFile(ref, finding, folder, fileName, size, outside, null, List.of());
  }

  /** A file that was not seen. For the scanner: not part of the API. */
  public static MediaFile absent(MediaRef ref, Finding finding, @Nullable String folder) {
    long size = Math.max(0, requireNonNullElse(ref.size(), 0L));
    return new MediaFile(
        ref,
        finding,
        folder,
        null,
        size,
        ref.origin() == MediaRef.Origin.EXTERNAL,
        null,
        List.of());
  }

  public MediaFile with(Finding other) {
    return other == finding
        ? this
        : new MediaFile(ref, other, folder, fileName, size, outside, move, candidates);
  }

  public MediaFile withCandidates(List<Namesake> files) {
    return new MediaFile(ref, finding, folder, fileName, size, outside, move, List.copyOf(files));
  }

  public Status status() {
    return finding.status;
  }

  public boolean used() {
    return ref.role() == MediaRef.Role.USED;
  }

  /** Whether it is played factory content that has known places, and is in none of them. */
  public boolean isAbsentFromPack() {
    return finding == Finding.IN_PACK && used() && !ref.folders().isEmpty();
  }

  /** Whether it is a subproject that was not found, or only a namesake of it. */
  public boolean isLostSubproject() {
    return ref.kind() == MediaRef.Kind.SESSION
        && (foundAt() == null || finding == Finding.STAND_IN);
  }

  /** The path of the file that was found, or null if it is neither found nor moved. */
  public @Nullable String foundAt() {
    if (folder == null || (status() != Status.FOUND && status() != Status.MOVED)) {
      return null;
    }
    char separator = folder.contains("\\") && !folder.startsWith("/") ? '\\' : '/';
    return folder + (folder.charAt(folder.length() - 1) == separator ? "" : separator) + fileName;
  }
}
