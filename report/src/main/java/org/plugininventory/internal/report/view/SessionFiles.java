package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.outcome.ExpectedFolders;
import org.plugininventory.internal.report.view.Label.Tone;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;

/**
 * Those files of one session that fared alike in one place.
 *
 * @param place where they are, or should be; empty for those that need no attention
 * @param folder the folder in which they are, or should be; may be empty
 */
public record SessionFiles(Label label, String place, String folder, List<MediaFile> files) {
  private static final List<Tone> WORST_FIRST =
      List.of(Tone.BAD, Tone.WARN, Tone.UNSURE, Tone.GOOD);

  /** Worst first, and then those that need no attention. */
  static List<SessionFiles> of(SessionAudit audit, ReportView view) {
    String scanned = view.audit().folder();
    ExpectedFolders expected = new ExpectedFolders(audit.session());
    boolean lacksPacks = audit.concerns().contains(Concern.PACK_MISSING);
    Map<List<?>, SessionFiles> groups = new LinkedHashMap<>();
    for (MediaFile file : audit.media()) {
      Label label =
          lacksPacks && file.isAbsentFromPack()
              ? new Label(file.status().key(), text("audio.notInstalled"), Tone.WARN, "")
              : MediaPhrases.label(file);
      String folder = folder(file, expected, view);
      SessionFiles group =
          new SessionFiles(label, described(file, folder, scanned), folder, new ArrayList<>());
      groups.computeIfAbsent(List.of(label, group.place, folder), key -> group).files.add(file);
    }
    return groups.values().stream()
        .sorted(
            comparing((SessionFiles one) -> one.place().isEmpty())
                .thenComparing(one -> WORST_FIRST.indexOf(one.label().tone())))
        .toList();
  }

  /** The file's place, what loads it, and which files may be it. */
  private static String described(MediaFile file, String folder, String scanned) {
    if (!file.used()) {
      return "";
    }
    String loader = MediaPhrases.loader(file, Integer.MAX_VALUE);
    String candidates = MediaPhrases.candidates(file, scanned, Integer.MAX_VALUE);
    return Stream.of(
            place(file, folder),
            loader.isEmpty() ? "" : text("audio.loadedBy", loader),
            candidates.isEmpty() ? "" : text("audio.mayBe", candidates))
        .filter(part -> !part.isEmpty())
        .collect(joining(". "));
  }

  /** Named as in the list of all songs' folders. Empty for a file that needs no attention. */
  private static String folder(MediaFile file, ExpectedFolders expected, ReportView view) {
    if (!file.used()
        || file.ref().origin() == MediaRef.Origin.FACTORY
        || (file.status() == MediaFile.Status.FOUND && !file.outside())) {
      return "";
    }
    String folder = file.foundAt() == null ? expected.of(file) : requireNonNull(file.folder());
    return view.folderName(folder);
  }

  private static String place(MediaFile file, String folder) {
    MediaRef ref = file.ref();
    if (ref.origin() == MediaRef.Origin.FACTORY) {
      return ref.pack() == null
          ? text("audio.factoryContent")
          : text("audio.factoryContentLabel", ref.pack());
    }
    return switch (file.status()) {
      case FOUND -> file.outside() ? text("audio.inFolder", folder) : "";
      case MOVED -> text("audio.nowIn", folder);
      case MISSING, NOT_CHECKED ->
          ref.origin() == MediaRef.Origin.EMBEDDED
              ? text("audio.belongsInsideSession")
              : text("audio.expectedIn", folder);
    };
  }

  public List<String> names() {
    return files.stream().map(file -> file.ref().name()).toList();
  }
}
