package org.plugininventory.internal.reader.lmms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plugininventory.internal.daw.DawFolder;
import org.plugininventory.internal.daw.StockSounds;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.SessionMedia;

/** Lists samples, SoundFonts and drawn waves, with the folders that LMMS's PathUtil looks in. */
final class LmmsMedia {
  private static final Pattern BASED_PATH = Pattern.compile("([a-z]{2,}):(.*)");

  /** LMMS's own presets name this in place of a wave, and LMMS has no such file. */
  private static final String NO_WAVE = "samples/empty.wav";

  private static final int OSCILLATORS = 3;
  private static final String USER_WAVE = "7";
  private static final String USER_WAVE_OF_AN_ENVELOPE = "4";

  /** The instruments that load files, by their elements. */
  private static final Map<String, String> INSTRUMENTS =
      Map.of(
          "audiofileprocessor", "AudioFileProcessor",
          "slicert", "SlicerT",
          "sf2player", "Sf2 Player",
          "gigplayer", "GIG Player",
          "patman", "PatMan",
          "tripleoscillator", "TripleOscillator");

  private LmmsMedia() {}

  static void read(XmlElement element, MediaList media) {
    MediaUse use = MediaUse.of(LmmsProject.trackNameOf(element), INSTRUMENTS.get(element.name()));
    add(element.attribute("src", ""), true, use, media);
    boolean drawn =
        element.is("lfocontroller")
            ? plays(element, "wave", USER_WAVE)
            : plays(element, "lshp", USER_WAVE_OF_AN_ENVELOPE);
    add(element.attribute("userwavefile", ""), drawn, use, media);
    for (int i = 0; element.is("tripleoscillator") && i < OSCILLATORS; i++) {
      boolean played = plays(element, "wavetype" + i, USER_WAVE);
      add(element.attribute("userwavefile" + i, ""), played, use, media);
    }
  }

  /** An automated shape is not an attribute, and may be the file's at some time. */
  private static boolean plays(XmlElement element, String shape, String userWave) {
    return element.attribute(shape, userWave).equals(userWave);
  }

  /** The path without the word that says where it starts. */
  static MediaPath pathOf(String written) {
    Matcher based = BASED_PATH.matcher(written);
    return MediaPath.of(written, based.matches() ? based.group(2) : written);
  }

  private static void add(String written, boolean used, MediaUse use, MediaList media) {
    if (!written.isEmpty() && !written.equals(NO_WAVE)) {
      media.add(fileOf(written, used ? MediaRef.Role.USED : MediaRef.Role.POOL).withUse(use));
    }
  }

  private static MediaRef fileOf(String written, MediaRef.Role role) {
    Matcher based = BASED_PATH.matcher(written);
    String base = based.matches() ? based.group(1) : "";
    MediaPath path = pathOf(written);
    if (path.isAbsolute()) {
      return path.external(role);
    }
    if (base.equals("local")) {
      return path.in(List.of(path.folder()), role, MediaRef.Origin.PROJECT);
    }
    String below =
        MediaPath.join(
            switch (base) {
              case "defaultsoundfont" -> "samples/soundfonts";
              case "defaultgig" -> "samples/gig";
              case "userprojects", "factoryprojects" -> "projects";
              case "preset", "factorypreset" -> "presets";
              default -> "samples";
            },
            path.folder());
    String own = DawFolder.LMMS_WORKING.at(below);
    // LMMS mends this old spelling as it loads a song.
    String shipped =
        DawFolder.LMMS_DATA.at(below.replace("samples/bassloopes", "samples/bassloops"));
    boolean stock = StockSounds.isOfLmms(MediaPath.join(path.folder(), path.name()));
    List<String> folders =
        switch (base) {
          case "" -> List.of(own, shipped, DawFolder.LMMS_VST.at(path.folder()));
          case "factorysample", "factoryprojects", "factorypreset" -> List.of(shipped);
          case "usersoundfont" -> List.of(DawFolder.LMMS_SOUNDFONTS.at(path.folder()));
          case "usergig" -> List.of(DawFolder.LMMS_GIG.at(path.folder()));
          case "uservst" -> List.of(DawFolder.LMMS_VST.at(path.folder()));
          default -> List.of(own);
        };
    boolean factory =
        (base.isEmpty() || base.equals("factorysample")) ? stock : base.startsWith("factory");
    return factory
        ? path.factory(folders, role, "LMMS")
        : path.in(folders, role, MediaRef.Origin.EXTERNAL);
  }

  /**
   * The user can move LMMS's working folder. A project below a "projects" folder shows where to.
   */
  static SessionMedia besideProjects(Candidate session, SessionMedia media) {
    int levels = 1;
    Path folder = session.path().getParent();
    for (;
        folder != null && !String.valueOf(folder.getFileName()).equalsIgnoreCase("projects");
        folder = folder.getParent()) {
      levels++;
    }
    String working = MediaPath.up(levels);
    return folder == null ? media : media.withEach(file -> alsoIn(working, file));
  }

  private static MediaRef alsoIn(String working, MediaRef file) {
    String usual = DawFolder.LMMS_WORKING.token();
    String first =
        (file.folders().isEmpty() ? "" : file.folders().get(0))
            .replace(DawFolder.LMMS_SOUNDFONTS.token(), usual + "/samples/soundfonts")
            .replace(DawFolder.LMMS_GIG.token(), usual + "/samples/gig");
    if (!first.startsWith(usual + "/")) {
      return file;
    }
    List<String> folders = new ArrayList<>(file.folders());
    folders.add(working + first.substring(usual.length()));
    return file.withPlaces(file.origin(), folders);
  }
}
