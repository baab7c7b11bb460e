package org.plugininventory.internal.report.view;

import static java.util.stream.Collectors.joining;
import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.report.view.Label.Tone;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.Session;

/**
 * The files that songs play, by folder, drive and pack.
 *
 * @param sections those that have a place, from most to least urgent
 */
public record MediaView(List<Section> sections) {

  /** What a section lists. */
  public enum Kind implements Keyed {
    DRIVE,
    MISSING,
    CANDIDATE,
    MOVED,
    LIBRARY,
    SAMPLER,
    OUTSIDE,
    DEVICE,
    PACK
  }

  /** A list of places, and what to do about them. */
  public record Section(Kind kind, Tone tone, String title, String advice, List<Place> places) {}

  /**
   * A folder, drive, pack, library, device or file.
   *
   * @param remark such as "not connected"; may be empty
   * @param files 0 for a library, whose files are not listed
   * @param former where a folder that has moved was
   * @param played its files, once for each song that plays them
   */
  public record Place(
      String name,
      String remark,
      int files,
      long bytes,
      List<Session> songs,
      @Nullable String former,
      List<MediaFile> played) {

    /** The name, or "Samples is now Sample Library". */
    public String title() {
      return former == null ? name : text("audio.isNow", former, name);
    }

    /** The remark for a table that has the bare name. */
    public String detail() {
      return former == null ? remark : text("audio.was", former);
    }

    /** "3 files, 12 MB". A move and a library also count their songs. */
    public String amount() {
      return Stream.of(
              files == 0 ? "" : plural("count.files", files),
              files == 0 || former != null ? plural("count.songs", songs.size()) : "",
              bytes == 0 || former != null ? "" : Phrases.size(bytes))
          .filter(part -> !part.isEmpty())
          .collect(joining(", "));
    }

    /** "Samples/Drums: 3 files, 12 MB (on D:)". */
    public String line() {
      return (former == null && name.endsWith(":")
              ? text("audio.drive", name) + " "
              : title() + ": ")
          + amount()
          + (remark.isEmpty() ? "" : " (" + remark + ")");
    }
  }

  static MediaView of(ReportView view) {
    // An audit of plugins alone is spared the work of building empty lists.
    for (SessionAudit session : view.audit().sessions()) {
      if (!session.media().isEmpty() || !session.content().isEmpty()) {
        return new MediaView(MediaSections.of(view));
      }
    }
    return new MediaView(List.of());
  }

  /** The titles of the sections that ask for something, as one line; may be empty. */
  public String summary() {
    return sections.stream()
        .filter(section -> section.tone() != Tone.UNSURE)
        .map(section -> section.title() + ".")
        .collect(joining(" "));
  }

  public int places() {
    return sections.stream().mapToInt(section -> section.places().size()).sum();
  }
}
