package org.plugininventory.internal.transfer.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;

/**
 * What {@code collect} will write. Targets are relative to the top of the copy.
 *
 * @param unread the sessions and folders that could not be read in full
 */
public record CopyPlan(List<ProjectCopy> projects, List<Problem> unread) {
  /** The two files at the top of every copy, and the one that marks it as unfinished. */
  public static final String SUMS = "SHA256SUMS";

  public static final String PAGE = "About this copy.txt";
  public static final String UNFINISHED = "UNFINISHED COPY.txt";

  /** A file that is copied byte for byte. */
  public record Copy(Sources.Item source, String target) {}

  /**
   * A session that is copied with other paths in it.
   *
   * @param places by {@link MediaRef#path}
   * @param original where its untouched copy goes
   */
  public record Rewrite(
      Session session, Copy copy, Map<String, NewPlace> places, String original) {}

  /** A file that was copied, but that a DAW or plugin must be pointed to. */
  public record Pointer(Session session, MediaRef file, String target) {}

  /** A file that a song needs, and that is not in the copy. */
  public record Lack(Session session, MediaFile file, boolean refused) {}

  /** Why files of a project's folder are not copied. */
  public enum LeftOut {
    CACHES,
    BACKUPS,
    OTHER_SONGS,
    OTHER_FILES,
    LINKS
  }

  /**
   * One project.
   *
   * @param source its folder
   * @param wholeFolder false where its songs lie among others' files, so only their own are taken
   * @param sessionFiles by each session's path, the target of its {@link Session#file}
   * @param files with the sessions last, so that a song is not there before its files are
   * @param packs the factory content that its songs play, by pack
   */
  public record ProjectCopy(
      String source,
      String folder,
      boolean wholeFolder,
      List<SessionAudit> sessions,
      Map<String, String> sessionFiles,
      List<Copy> files,
      List<Rewrite> rewrites,
      List<Pointer> pointers,
      List<Lack> lacks,
      Map<LeftOut, Integer> leftOut,
      SortedSet<String> packs) {
    /** The copies that could not keep their names. */
    public List<Copy> renamed() {
      return files.stream()
          .filter(one -> !Ways.name(one.target()).equals(one.source().name()))
          .toList();
    }

    public int fileCount() {
      return files.size() + 2 * rewrites.size();
    }

    public long bytes() {
      return files.stream().mapToLong(copy -> copy.source().size()).sum()
          + rewrites.stream().mapToLong(rewrite -> 2 * rewrite.copy().source().size()).sum();
    }
  }

  public List<Session> sessions() {
    return projects.stream()
        .flatMap(project -> project.sessions().stream())
        .map(SessionAudit::session)
        .toList();
  }

  public long bytes() {
    return projects.stream().mapToLong(ProjectCopy::bytes).sum();
  }

  public int fileCount() {
    return projects.stream().mapToInt(ProjectCopy::fileCount).sum();
  }

  /** Every path that the copy will have, the top's own files too. */
  public Set<String> targets() {
    Set<String> targets = new LinkedHashSet<>(List.of(SUMS, PAGE));
    for (ProjectCopy project : projects) {
      project.files().forEach(copy -> targets.add(copy.target()));
      project.rewrites().forEach(one -> targets.addAll(List.of(one.copy.target, one.original)));
    }
    return targets;
  }
}
