package org.plugininventory.internal.report.html;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.MediaView;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.SessionFiles;
import org.plugininventory.model.MediaFile;

/** The sessions' files and the Audio view's places, as rows for {@link DetailPageData}. */
final class FileData {
  private final ReportView view;
  private final SharedTexts texts;

  /** The numbers of the Audio view's rows that count each file. */
  private final IdentityHashMap<MediaFile, List<Integer>> places = new IdentityHashMap<>();

  private final IdentityHashMap<MediaFile, String> listedAs = new IdentityHashMap<>();

  FileData(ReportView view, SharedTexts texts) {
    this.view = view;
    this.texts = texts;
    int number = 0;
    for (MediaView.Section section : view.media().sections()) {
      for (MediaView.Place place : section.places()) {
        for (MediaFile file : place.played()) {
          List<Integer> own = places.computeIfAbsent(file, key -> new ArrayList<>(1));
          if (!own.contains(number)) {
            own.add(number);
          }
        }
        if (section.kind() == MediaView.Kind.PACK) {
          findNamesakes(place);
        }
        number++;
      }
    }
  }

  /**
   * A pack counts a file for each path that songs state, so those of one name go by their paths.
   */
  private void findNamesakes(MediaView.Place pack) {
    Map<String, List<MediaFile>> byName =
        pack.played().stream().collect(groupingBy(file -> file.ref().name()));
    for (List<MediaFile> files : byName.values()) {
      long paths = files.stream().map(file -> file.ref().path()).distinct().count();
      if (paths > 1 && pack.files() > byName.size()) {
        files.forEach(file -> listedAs.put(file, file.ref().path()));
      }
    }
  }

  Stream<?> sections() {
    SessionLinks links = new SessionLinks(view.audit());
    Function<MediaView.Place, Stream<?>> row =
        one -> Stream.of(one.name(), one.former(), one.remark(), links.packed(one.songs()));
    return view.media().sections().stream()
        .map(
            one ->
                Stream.of(
                    one.kind().key(),
                    one.tone().key(),
                    one.advice(),
                    one.places().stream().map(row)));
  }

  /** A session's groups of files, each split further where its files belong to different places. */
  Stream<?> groups(List<SessionFiles> groups) {
    List<Stream<?>> rows = new ArrayList<>();
    for (SessionFiles group : groups) {
      Map<List<Integer>, List<MediaFile>> parts = new LinkedHashMap<>();
      for (MediaFile file : group.files()) {
        parts
            .computeIfAbsent(places.getOrDefault(file, List.of()), key -> new ArrayList<>())
            .add(file);
      }
      parts.forEach((numbers, files) -> rows.add(group(group, files, numbers)));
    }
    return rows.stream();
  }

  private Stream<?> group(SessionFiles group, List<MediaFile> files, List<Integer> numbers) {
    Label label = group.label();
    if (group.place().isEmpty() && numbers.isEmpty()) {
      return Stream.of(label.text(), label.tone().key(), files.size());
    }
    int[] names =
        files.stream()
            .mapToInt(file -> texts.index(listedAs.getOrDefault(file, file.ref().name())))
            .toArray();
    StringBuilder steps = new StringBuilder();
    for (int i = 1; i < names.length; i++) {
      int step = names[i] - names[i - 1];
      steps.append(',').append(step == 1 ? "" : Integer.toString(step, 36));
    }
    return Stream.of(
        label.text(),
        label.tone().key(),
        files.size(),
        group.place(),
        group.folder(),
        names[0],
        steps.toString(),
        numbers.stream());
  }
}
