package org.plugininventory.internal.reader.ardour;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.song.Lengths;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;

/** Lists a session's sources. One is used if a region in a playlist or a cue slot plays it. */
final class ArdourMedia {
  static final XmlSelection SELECTION =
      ArdourDocument.selection()
          .keep("Source", "Region", "Trigger", "@audio-search-path", "@midi-search-path")
          .keep("Route", "TempoMap", "Videotimeline")
          .withLongText("chunk");

  private final Set<String> played = new HashSet<>();
  private final Map<String, Plays> plays = new HashMap<>();
  private final Map<String, XmlElement> routes = new HashMap<>();
  private double framesPerTick;
  private final Set<String> nestedIds = new HashSet<>();
  private final Map<String, List<String>> sourcesByRegion = new HashMap<>();

  private final MediaList media;

  ArdourMedia(MediaList media) {
    this.media = media;
  }

  /** Reports the media and gives the tree. Of the regions, only those with plugins are kept. */
  XmlTree sift(XmlTree.Source source) throws IOException {
    XmlTree.Parts regions =
        new XmlTree.Parts(
            Map.of("Region", this::takeRegion), inner -> inner.attribute("unique-id") != null);
    XmlTree tree = XmlTree.readSifted(source, SELECTION, regions);
    report(tree);
    return tree;
  }

  private void takeRegion(XmlElement region) {
    List<String> sources = new ArrayList<>();
    for (String id; (id = region.attribute("source-" + sources.size())) != null; ) {
      sources.add(id);
    }
    XmlElement nested = region.child("NestedSource");
    if (nested != null) {
      nested.children().forEach(source -> nestedIds.add(source.attribute("id", "")));
    }
    if (region.ancestor("Playlists") != null && played.size() < Limits.XML_ELEMENTS) {
      played.addAll(sources);
      sources.forEach(id -> plays.computeIfAbsent(id, absent -> new Plays()).add(region));
    } else if (sourcesByRegion.size() < Limits.XML_ELEMENTS) {
      sourcesByRegion.put(region.attribute("id", ""), sources);
    }
  }

  private void report(XmlTree tree) {
    Map<String, String> options = new HashMap<>();
    for (XmlElement element : tree.elements()) {
      if (element.is("Trigger")) {
        played.addAll(sourcesByRegion.getOrDefault(element.attribute("region", ""), List.of()));
      } else if (element.is("Option")) {
        options.put(element.attribute("name", ""), element.attribute("value", ""));
      } else if (element.is("Route")) {
        routes.put(element.attribute("id", ""), element);
      } else if (element.is("TempoMap")) {
        long ticks = Decimals.whole(element.attribute("superclocks-per-second"));
        long rate = Decimals.whole(tree.elements().get(0).attribute("sample-rate"));
        framesPerTick = ticks > 0 ? (double) rate / ticks : 0;
      } else if (element.is("Videotimeline")) {
        addVideo(element);
      }
    }
    // Ardour takes the one folder in interchange, whatever the session is called now.
    List<String> audio =
        folders(options.get("audio-search-path"), "interchange/*/audiofiles", "sounds");
    List<String> midi = folders(options.get("midi-search-path"), "interchange/*/midifiles");
    played.addAll(nestedIds);
    Set<String> undefined = new HashSet<>(played);
    for (XmlElement source : tree.elements()) {
      if (source.is("Source") && source.ancestor("Sources") != null) {
        undefined.remove(source.attribute("id", ""));
        add(source, source.attribute("type", "").equals("midi") ? midi : audio);
      }
    }
    undefined.removeAll(nestedIds);
    if (!undefined.isEmpty() && tree.isWhole()) {
      media.partial(Cause.of("song.unlistedSource"));
    }
  }

  /** A video that is not local lies on the video server's computer. */
  private void addVideo(XmlElement video) {
    MediaPath path = MediaPath.of(video.attribute("Filename", ""));
    if (!ArdourDocument.isNo(video.attribute("LocalFile", ""))) {
      media.add(fileAt(path, List.of("videos"), MediaRef.Role.USED));
    }
  }

  private static MediaRef fileAt(MediaPath path, List<String> folders, MediaRef.Role role) {
    return path.isAbsolute()
        ? path.external(role)
        : path.in(MediaPath.joinEach(folders, path.folder()), role, MediaRef.Origin.PROJECT);
  }

  private static List<String> folders(@Nullable String searchPath, String... own) {
    String paths = Objects.requireNonNullElse(searchPath, "");
    String separator = paths.startsWith(":", 1) || paths.contains(";") ? ";" : ":";
    Stream<String> searched =
        Stream.of(paths.split(separator, -1))
            .filter(path -> !path.isEmpty())
            .map(MediaPath::folderOf);
    return List.copyOf(Stream.concat(MediaPath.patterns(own).stream(), searched).toList());
  }

  private void add(XmlElement source, List<String> folders) {
    boolean midi = source.attribute("type", "").equals("midi");
    if (source.attribute("playlist") != null
        || (midi && List.of(source.attribute("flags", "").split(",", -1)).contains("Empty"))) {
      return;
    }
    MediaRef.Role role =
        played.contains(source.attribute("id", "")) ? MediaRef.Role.USED : MediaRef.Role.POOL;
    MediaPath origin = MediaPath.of(source.attribute("origin", ""));
    MediaPath path =
        !midi && origin.isAbsolute() ? origin : MediaPath.of(source.attribute("name", ""));
    MediaRef file = fileAt(path, folders, role);
    Plays regions = plays.get(source.attribute("id", ""));
    if (regions != null) {
      List<String> tracks =
          regions.trackIds.stream()
              .map(id -> ArdourDocument.nameOf(routes.get(id)))
              .filter(Objects::nonNull)
              .toList();
      file = file.withUse(new MediaUse(tracks, null, false, null));
      // A tape track's one region is longer than any file.
      if (!source.attribute("flags", "").contains("Destructive")) {
        file = Lengths.atLeast(file, regions.frames(framesPerTick));
      }
    }
    media.add(file);
  }
}
