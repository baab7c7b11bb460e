package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.ContentNeed;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.internal.base.Messages;

/** The lists of sample libraries, and of samplers whose sounds could not be seen. */
final class LibrarySections {
  private LibrarySections() {}

  static Stream<MediaView.Section> of(Audit audit, Front front) {
    List<MediaView.Place> wanted =
        places(audit, need -> need.needsALook() && need.library() != null);
    List<MediaView.Place> unseen = places(audit, need -> need.state() == ContentNeed.State.UNSEEN);
    List<MediaView.Place> there = places(audit, need -> !need.needsALook());
    return Stream.of(
        new MediaView.Section(
            MediaView.Kind.LIBRARY,
            Label.Tone.WARN,
            Messages.plural("audio.librariesNotSeen", wanted.size()),
            front.text("audio.installOrVouch", "audio.installOrVouchInApp"),
            wanted),
        new MediaView.Section(
            MediaView.Kind.SAMPLER,
            Label.Tone.WARN,
            Messages.plural("audio.samplersUnseen", unseen.size()),
            front.text("audio.listenOrVouch", "audio.listenOrVouchInApp"),
            unseen),
        new MediaView.Section(
            MediaView.Kind.LIBRARY,
            Label.Tone.UNSURE,
            Messages.plural("audio.librariesThere", there.size()),
            Messages.text("audio.takeLibrariesAlong"),
            there));
  }

  private static List<MediaView.Place> places(Audit audit, Predicate<ContentNeed> test) {
    return audit.media().libraries().stream()
        .filter(one -> test.test(one.need()))
        .map(LibrarySections::place)
        .toList();
  }

  private static MediaView.Place place(MediaSummary.Content one) {
    long bytes = requireNonNullElse(one.bytes(), 0L);
    return new MediaView.Place(
        one.need().name(), remark(one.need()), 0, bytes, one.songs(), null, List.of());
  }

  private static String remark(ContentNeed need) {
    return switch (need.state()) {
      case NOT_FOUND -> Messages.text("audio.libraryNotFound", need.plugin());
      case NOT_LOOKED_FOR -> Messages.text("audio.libraryNotLookedFor", need.plugin());
      case UNSEEN -> "";
      case INSTALLED -> Messages.text("audio.libraryInstalled", need.plugin());
      case VOUCHED -> Messages.text("audio.libraryVouched");
    };
  }
}
