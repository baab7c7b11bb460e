package org.plugininventory.internal.reader.studioone;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.song.Lengths;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;

/** The files in a song's pool, and those that its built-in samplers and reverbs load. */
final class SongMedia {
  private static final String FILE = "file://";
  private static final String PACKAGE = "package://";
  private static final String ARCHIVE = "media://";

  private final Archive archive;
  private final MediaList media;
  private final Map<String, String> packTitles = new HashMap<>();

  /** The song's folder when it was saved. */
  private @Nullable String home;

  private boolean hasPool;

  /** A clip of the pool, and a track with an event of it. */
  private record Event(String clipId, String track) {}

  private final Set<Event> events = new LinkedHashSet<>();
  private final Map<String, MediaRef> clips = new HashMap<>();

  SongMedia(Archive archive, MediaList media) {
    this.archive = archive;
    this.media = media;
    media.begin();
  }

  void readPool(Archive.Entry entry) throws IOException {
    XmlTree pool = Documents.read(archive, entry, Documents.POOL);
    hasPool = true;
    for (XmlElement element : pool.elements()) {
      if ("documentPath".equals(element.attribute(Slot.ROLE))) {
        home = homeOf(element.attribute("url", ""));
      } else if (element.is("Association")) {
        packTitles.put(element.attribute("key", ""), element.attribute("value", ""));
      }
    }
    for (XmlElement clip : pool.elements()) {
      XmlElement path =
          clip.attribute("mediaID") == null ? null : clip.childWith(Slot.ROLE, "path");
      if (path != null) {
        boolean used = !clip.attribute("useCount", "0").equals("0");
        MediaRef file =
            fileAt(path.attribute("url", ""), used ? MediaRef.Role.USED : MediaRef.Role.POOL);
        if (file != null) {
          clips.put(clip.attribute("mediaID", ""), file);
          XmlElement format = clip.childWith(Slot.ROLE, "format");
          media.add(
              format == null
                  ? file
                  : Lengths.exactly(
                      file, format.attribute("frameCount"), format.attribute("sampleRate")));
        }
      } else if (clip.is("AudioClip") && pool.isWhole()) {
        media.partial(Cause.of("song.poolClipWithoutFile"));
      }
    }
    try {
      Documents.requireWhole(entry, pool);
    } catch (UnreadableException e) {
      media.partial(Causes.of(e));
    }
  }

  /** Takes the events of {@code song.xml}, and gives the tree of its slots. */
  XmlTree readSong(Archive.Entry entry) throws IOException {
    XmlTree.Parts parts =
        new XmlTree.Parts(
            Map.of(Documents.AUDIO_EVENT, this::takeEvent),
            inner -> "classInfo".equals(inner.attribute(Slot.ROLE)));
    return XmlTree.readSifted(() -> archive.open(entry), Documents.SLOTS_AND_EVENTS, parts);
  }

  private void takeEvent(XmlElement event) {
    XmlElement track = event.ancestor("MediaTrack");
    if (track != null && events.size() < Limits.MEDIA_FILES) {
      events.add(new Event(event.attribute("clipID", ""), track.attribute("name", "")));
    }
  }

  /** Call after the pool, which tells where the song was saved. */
  void readDevices(boolean hasAudioEvents) throws IOException {
    if (!hasPool && hasAudioEvents) {
      media.partial(Cause.of("song.noMediaPool"));
    }
    for (Event event : events) {
      MediaRef file = clips.get(event.clipId());
      if (file != null) {
        media.add(file.withUse(MediaUse.of(event.track(), null)));
      }
    }
    for (Archive.Entry preset : archive.entriesEndingWith(".fxpreset")) {
      String channel = MediaPath.of(preset.name()).folderBelow("Presets/Channels");
      MediaUse use =
          MediaUse.of(
              MediaPath.HERE.equals(channel) ? null : channel,
              DevicePresets.deviceOf(preset.name()));
      try {
        for (String url : DevicePresets.urlsIn(archive, preset)) {
          MediaRef file = fileAt(url, MediaRef.Role.USED);
          if (file != null) {
            media.add(file.withUse(use));
          }
        }
      } catch (UnreadableException e) {
        media.partial(Causes.of(e));
      }
    }
  }

  /** A version in the History folder belongs to the song's folder above it. */
  static @Nullable String homeOf(String url) {
    if (!url.startsWith(FILE)) {
      return null;
    }
    MediaPath song = onDisk(url);
    MediaPath folder = MediaPath.of(song.folder());
    boolean version = folder.name().equals("History") && !song.name().startsWith("History.");
    return version ? folder.folder() : song.folder();
  }

  /** Null if the URL is empty or of an unknown kind. */
  private @Nullable MediaRef fileAt(String url, MediaRef.Role role) {
    if (url.startsWith(PACKAGE)) {
      int query = url.indexOf('?');
      String plain = query < 0 ? url : url.substring(0, query);
      String id = plain.substring(PACKAGE.length()).split("/", 2)[0];
      // A Sound Set is one closed file, so there is no folder to look in.
      return MediaPath.of(plain).factory(List.of(), role, packTitles.getOrDefault(id, id));
    } else if (url.startsWith(ARCHIVE)) {
      String name =
          url.substring(ARCHIVE.length() + (url.startsWith("/", ARCHIVE.length()) ? 1 : 0));
      return MediaPath.of(url).embedded(role, archive.entry(name));
    } else if (url.startsWith(FILE)) {
      MediaPath path = onDisk(url);
      String own = home == null ? null : path.folderBelow(home);
      return own == null
          ? path.external(role)
          : path.in(List.of(own, path.folder()), role, MediaRef.Origin.PROJECT);
    } else if (!url.isEmpty()) {
      media.partial(Cause.of("song.unknownFileUrl"));
    }
    return null;
  }

  /** Nothing in these URLs is escaped. One with a host is a network share. */
  static MediaPath onDisk(String url) {
    int start = FILE.length();
    while (url.startsWith("/", start)) {
      start++;
    }
    String root = url.startsWith(":", start + 1) ? "" : start == FILE.length() ? "//" : "/";
    return MediaPath.of(root + url.substring(start));
  }
}
