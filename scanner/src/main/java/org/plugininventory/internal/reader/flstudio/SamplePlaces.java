package org.plugininventory.internal.reader.flstudio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daw.DawFolder;
import org.plugininventory.internal.daw.StockSounds;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;

/** Where FL Studio looks for a sample, and whether it is Image-Line's or the user's. */
final class SamplePlaces {
  private static final List<String> NEAR_PROJECT =
      MediaPath.patterns(MediaPath.HERE, "Audio/**", "Samples/**");

  /** Later versions have moved old stock below these folders, and find it there by name. */
  private static final List<String> OLD_STOCK =
      MediaPath.patterns(
          DawFolder.FL_PROGRAM.at("Data/Patches/Packs/Legacy/**"),
          DawFolder.FL_PROGRAM.at("Data/Patches/Packs/Shapes/**"));

  private SamplePlaces() {}

  /** {@code path} may start with one of FL Studio's variables where the written path does not. */
  static MediaRef of(MediaPath path) {
    String inData = belowData(path);
    String inProgram = path.folderBelow("%FLStudioFactoryData%");
    String inUserData = path.folderBelow("%FLStudioUserData%");
    String inHome = path.folderBelow("%USERPROFILE%");
    List<String> folders = new ArrayList<>();
    String pack = null;
    if (inData != null) {
      folders.add(DawFolder.FL_PROGRAM.at(MediaPath.join("Data", inData)));
      if (inProgram == null) {
        folders.add(DawFolder.FL_USER_DATA.at(inData));
      }
      // FL Studio 4 kept the samples of FruityLoops in a folder of their own.
      pack = StockSounds.flStudioPack(inData.replaceFirst("^Patches/Samples/", "Patches/"));
    } else if (inProgram != null) {
      folders.add(DawFolder.FL_PROGRAM.at(inProgram));
      pack = "FL Studio";
    } else if (inUserData != null) {
      folders.add(DawFolder.FL_USER_DATA.at(inUserData));
    } else if (inHome != null) {
      folders.add(MediaPath.join("~", inHome));
    }
    MediaPath written = MediaPath.of(path.written());
    boolean hasVariable = written.folder().startsWith("%");
    if (!hasVariable) {
      folders.add(written.folder());
    }
    folders.addAll(NEAR_PROJECT);
    if (pack != null) {
      folders.addAll(OLD_STOCK);
      return path.factory(folders, MediaRef.Role.USED, pack);
    }
    if (!hasVariable && written.staysInside()) {
      return path.in(folders, MediaRef.Role.USED, MediaRef.Origin.PROJECT);
    }
    folders.add(DawFolder.FL_BROWSER.at(path.folder().replaceFirst("^[./]*/", "")));
    return path.in(folders, MediaRef.Role.USED, MediaRef.Origin.EXTERNAL);
  }

  /** Old versions start a path with a bare backslash, at {@code Data} or at its samples. */
  private static @Nullable String belowData(MediaPath path) {
    for (String root : List.of("%FLStudioFactoryData%/Data", "%FLStudioData%")) {
      if (path.folderBelow(root) != null) {
        return path.folderBelow(root);
      }
    }
    boolean bare = path.written().startsWith("\\") && !path.written().startsWith("\\\\");
    if (path.folderBelow("/Patches") != null || (bare && path.folderBelow("/Projects") != null)) {
      return path.folder().substring(1);
    }
    return bare || path.folderBelow("/Packs") != null ? "Patches" + path.folder() : null;
  }
}
