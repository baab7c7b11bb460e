package org.plugininventory.internal.platform;

import java.util.Locale;
import java.util.Set;

/** The endings of sounds, MIDI, video, instruments, tunings, plugins' presets and devices. */
public final class MusicEndings {
  private static final Set<String> ALL =
      Set.of(
          """
          wav wave bwf w64 rf64 aif aiff aifc caf flac wv ape mp3 mp2 m4a aac ogg oga opus wma sd2 au
          rex rx2 rcy ds syn speech ams sdir wir ir irs nam aidax mid midi kar rmi syx scl kbm tun wt
          mp4 m4v mov avi mkv webm wmv mpg mpeg
          sf2 sf3 sfz sfzh gig dls pat xi exs nki nkm nksn ncw dspreset dslibrary dwp kit h2drumkit
          xiz xmz fxp fxb vstpreset aupreset h2p vital amxd maxpat gendsp genjit rpp
          """
              .split("\\s"));

  private MusicEndings() {}

  /** In lower case. Ardour numbers the links to files of one name: {@code Piano.sfz.2}. */
  public static String of(String name) {
    return PathNames.extension(name.replaceFirst("\\.\\d+$", "")).toLowerCase(Locale.ROOT);
  }

  /** The ending is in lower case. */
  public static boolean include(String ending) {
    return ALL.contains(ending);
  }
}
