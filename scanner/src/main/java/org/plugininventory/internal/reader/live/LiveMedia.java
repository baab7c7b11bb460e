package org.plugininventory.internal.reader.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.daw.DawFolder;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.song.Lengths;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.StatedSound;

/** Turns Live's {@code FileRef} elements into samples and Max for Live devices. */
final class LiveMedia {
  // What a reference's relative path starts from.
  static final int NOTHING = 0;
  static final int SET = 1;
  private static final int OLD_LIBRARY = 2;
  static final int PROJECT = 3;
  private static final int PACK = 5;
  private static final int USER_LIBRARY = 6;
  private static final int BUILT_IN = 7;

  private static final String CORE_LIBRARY = "Core Library";

  /** The folders of Ableton's own samples in the Library of Live 8, which holds the user's too. */
  private static final Pattern OLD_STOCK =
      Pattern.compile("Samples/(Waveforms|Loops|Components)(/.*)?");

  private static final List<String> OLD_LIBRARIES =
      List.of("~/Library/Application Support/Ableton/Library", "~/Documents/Ableton/Library");

  /** The devices that load files, by their elements. */
  private static final Map<String, String> DEVICES =
      Map.of(
          "OriginalSimpler", "Simpler",
          "MultiSampler", "Sampler",
          "InstrumentImpulse", "Impulse",
          "InstrumentVector", "Wavetable",
          "DrumCell", "Drum Sampler",
          "Hybrid", "Hybrid Reverb",
          "MxDFullFileDrop", "Max for Live");

  private final MediaList media;

  LiveMedia(MediaList media) {
    this.media = media;
    media.begin();
  }

  void takeSample(XmlElement sample) {
    sample.children().stream().filter(child -> child.is("FileRef")).forEach(this::take);
  }

  void take(XmlElement fileRef) {
    XmlElement holder = Objects.requireNonNull(fileRef.parent());
    Deque<String> open = new ArrayDeque<>();
    for (XmlElement outer = holder; outer != null; outer = outer.parent()) {
      open.add(outer.name());
    }
    if (isNeeded(open)) {
      XmlElement ref = Objects.requireNonNullElse(fileRef.child("FileRef"), fileRef);
      MediaRef file = fileOf(ref, roleOf(holder));
      if (file != null) {
        String frames = LivePlugins.value(holder, "DefaultDuration");
        String rate = LivePlugins.value(holder, "DefaultSampleRate");
        media.add(Lengths.exactly(file, frames, rate).withUse(useOf(holder, open)));
      } else if (ref.child("Path") == null && ref.child("Name") == null) {
        media.partial(Cause.of("song.unknownFileLayout"));
      }
    }
  }

  private static MediaUse useOf(XmlElement holder, Deque<String> open) {
    return MediaUse.of(
        LiveDocument.nameOf(LiveDocument.trackOf(holder)),
        open.stream().map(DEVICES::get).filter(Objects::nonNull).findFirst().orElse(null));
  }

  /** Whether Live loads a file that is named inside these elements, nearest first. */
  static boolean isNeeded(Deque<String> open) {
    return switch (open.getFirst()) {
      case "SampleRef", "MxDFullFileDrop", "MxDPatchRef", "MxPatchRef" ->
          !open.contains("SourceContext") && !open.contains("LastPresetRef");
      default -> false;
    };
  }

  /** A track that was frozen once keeps its frozen clips. */
  private static MediaRef.Role roleOf(XmlElement holder) {
    XmlElement track =
        holder.ancestor("FreezeSequencer") == null ? null : LiveDocument.trackOf(holder);
    return track != null && LivePlugins.text(track, "Freeze").equals("false")
        ? MediaRef.Role.POOL
        : MediaRef.Role.USED;
  }

  /** Null if the element names no file. */
  static @Nullable MediaRef fileOf(XmlElement ref, MediaRef.Role role) {
    MediaPath relative = MediaPath.of(relativePath(ref));
    MediaPath absolute = MediaPath.of(absolutePath(ref));
    boolean hasAbsolute = absolute.isAbsolute();
    String name = relative.name().isEmpty() ? absolute.name() : relative.name();
    if (name.isEmpty()) {
      return null;
    }
    int base = relative.name().isEmpty() ? NOTHING : (int) number(ref, "RelativePathType");
    String pack = LivePlugins.text(ref, "LivePackName");
    boolean stale = hasAbsolute && LivePlugins.text(ref, "HasRelativePath").equals("false");
    List<String> folders =
        new ArrayList<>(MediaPath.joinEach(roots(base, pack, stale), relative.folder()));
    if (hasAbsolute) {
      folders.add(absolute.folder());
    }
    MediaPath shown = hasAbsolute || relative.name().isEmpty() ? absolute : relative;
    MediaPath path = new MediaPath(shown.written(), relative.folder(), name);
    boolean stock =
        base == PACK
            || base == BUILT_IN
            || (base == OLD_LIBRARY
                && (!pack.isEmpty() || OLD_STOCK.matcher(relative.folder()).matches()));
    MediaRef.Origin origin = base == PROJECT ? MediaRef.Origin.PROJECT : MediaRef.Origin.EXTERNAL;
    MediaRef file =
        stock
            ? path.factory(folders, role, pack.isEmpty() ? "Ableton Live" : pack)
            : path.in(folders, role, origin);
    long size = Math.max(number(ref, "OriginalFileSize"), number(ref, "SearchHint", "FileSize"));
    long checksum = Math.max(number(ref, "OriginalCrc"), number(ref, "SearchHint", "Crc"));
    return file.withSize(size > 0 ? size : null)
        .withStated(new StatedSound(size > 0 && checksum > 0 ? (int) checksum : null, 0, 0, false));
  }

  private static long number(XmlElement ref, String... path) {
    return Decimals.whole(LivePlugins.value(ref, path));
  }

  private static List<String> roots(int base, String pack, boolean stale) {
    return switch (base) {
      case PROJECT -> List.of(MediaPath.HERE);
      case OLD_LIBRARY -> OLD_LIBRARIES;
      case USER_LIBRARY -> List.of(DawFolder.LIVE_USER_LIBRARY.token());
      case BUILT_IN -> List.of(DawFolder.LIVE_RESOURCES.at("Builtin"));
      case PACK ->
          List.of(
              (pack.equals(CORE_LIBRARY) ? DawFolder.LIVE_RESOURCES : DawFolder.LIVE_PACKS)
                  .at(PathNames.slashed(pack)));
      default -> stale || base == NOTHING ? List.of() : List.of(MediaPath.HERE);
    };
  }

  /** Up to Live 10, it is a list of folders, in which an empty name leads up. */
  private static String relativePath(XmlElement ref) {
    XmlElement path = ref.child("RelativePath");
    String whole = path == null ? null : path.attribute("Value");
    if (whole != null) {
      return whole;
    }
    StringBuilder folders = new StringBuilder();
    for (XmlElement step : path == null ? List.<XmlElement>of() : path.children()) {
      String folder = step.attribute("Dir", "");
      folders.append(folder.isEmpty() ? ".." : folder).append('/');
    }
    return folders + LivePlugins.text(ref, "Name");
  }

  private static String absolutePath(XmlElement ref) {
    String path = LivePlugins.text(ref, "Path");
    XmlElement data = ref.child("Data");
    return path.isEmpty() && data != null ? PathData.decode(data.text()) : path;
  }
}
