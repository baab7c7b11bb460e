package org.plugininventory.internal.reader.bitwig;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;

/** The fields of an object that stands for a sample, a wavetable or an impulse response. */
final class SampleFile {
  private static final Set<Integer> CLASSES = Set.of(1190, 1191);

  private static final int NAME = 0x512;
  private static final int PROJECT_PATH = 0xD3A;
  private static final int PACKAGE_PATH = 0xCD4;

  // Fields that hold an object with a path or a size.
  private static final int ORIGINAL = 0xD3B;
  private static final int CHECKSUM = 0x513;
  private static final int PATH = 0x3B;
  private static final int SIZE = 0x17;

  private static final List<String> PACKAGES =
      MediaPath.patterns(
          "~/Library/Application Support/Bitwig/Bitwig Studio/installed-packages/*",
          "~/AppData/Local/Bitwig Studio/installed-packages/*",
          "~/.BitwigStudio/installed-packages/*");

  /** Such as {@code Bitwig/Essentials:3/impulses/Halls}: vendor, pack, version, kind, folder. */
  private static final Pattern IN_PACKAGE =
      Pattern.compile("([^/]+/([^/:]+))(?::\\d+)?/([^/]+)(.*)");

  private String name = "";
  private String inProject = "";
  private String inPackage = "";
  private String original = "";
  private @Nullable Long size;

  static @Nullable SampleFile of(int objectClass) {
    return CLASSES.contains(objectClass) ? new SampleFile() : null;
  }

  /** {@code holder} is the sample's field whose object has this key, or 0 for the sample's own. */
  static boolean wantsText(int holder, int key) {
    return holder == 0
        ? key == NAME || key == PROJECT_PATH || key == PACKAGE_PATH || key == ORIGINAL
        : holder == ORIGINAL && key == PATH;
  }

  void setText(int key, String text) {
    switch (key) {
      case NAME -> name = text;
      case PROJECT_PATH -> inProject = text;
      case PACKAGE_PATH -> inPackage = text;
      default -> original = text;
    }
  }

  void setNumber(int holder, int key, long value) {
    if (holder == CHECKSUM && key == SIZE && value > 0) {
      size = value;
    }
  }

  void report(MediaList media, Supplier<@Nullable String> track) {
    MediaPath outside = MediaPath.of(original.isEmpty() ? name : original);
    List<String> folders =
        new ArrayList<>(outside.isAbsolute() ? List.of(outside.folder()) : List.of());
    MediaRef file;
    if (!inProject.isEmpty()) {
      MediaPath path = MediaPath.of(inProject);
      folders.add(0, path.folder());
      file = path.in(folders, MediaRef.Role.USED);
    } else if (!inPackage.isEmpty()) {
      file = packaged(MediaPath.of(inPackage), folders);
    } else {
      file = outside.in(folders, MediaRef.Role.USED, MediaRef.Origin.EXTERNAL);
    }
    media.add(file.withSize(size), track);
  }

  /** Bitwig 5 installs a pack in one folder. Earlier versions sort packs by kind first. */
  private static MediaRef packaged(MediaPath path, List<String> recorded) {
    Matcher parts = IN_PACKAGE.matcher(path.folder());
    if (!parts.matches()) {
      return path.factory(recorded, MediaRef.Role.USED, "Bitwig Studio");
    }
    String folder = parts.group(1) + parts.group(4);
    List<String> folders = new ArrayList<>(MediaPath.joinEach(PACKAGES, folder));
    folders.addAll(MediaPath.joinEach(PACKAGES, parts.group(3) + "/" + folder));
    folders.addAll(recorded);
    return path.factory(folders, MediaRef.Role.USED, parts.group(2));
  }
}
