package org.plugininventory.internal.transfer.space;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.transfer.plan.Ways;

/** What a file's name tells. */
final class NameClues {
  private static final Set<String> AUDIO =
      Set.of("wav wave bwf w64 rf64 aif aiff aifc flac mp3 m4a aac ogg opus caf wv sd2".split(" "));

  /** Instruments, exchange files and editors' documents, which play audio by its name. */
  private static final Set<String> LISTS_OF_AUDIO =
      Set.of(
          "sfz nki nkm nkb nbkt exs sxt dspreset multisample talsmpl txprog xpm aaf omf edl aatranslator mpd"
              .split(" "));

  private static final Pattern MIXDOWN =
      Pattern.compile(
          "(?<![a-z])(mix(down|ed)?|master(ed)?|bounced?|render(ed)?|export(ed)?|final|stems?|print)(?![a-z])");
  private static final Pattern CHANNEL =
      Pattern.compile(
          "[ ._%-]+\\(?(l|r|c|s|ls|rs|lfe|lc|rc|lss|rss|lsr|rsr|left|right|a\\d)\\)?$|%[a-z]$");

  private static final Pattern GAPS = Pattern.compile("[\\s\\p{P}]+");

  private NameClues() {}

  /** One spelling for "My Song", "my_song" and "MySong". */
  static String withoutGaps(String name) {
    return GAPS.matcher(PathNames.folded(name)).replaceAll("");
  }

  private static String ending(String name) {
    return PathNames.extension(name).toLowerCase(Locale.ROOT);
  }

  static boolean isAudio(String name) {
    return AUDIO.contains(ending(name)) && !name.startsWith("._");
  }

  static boolean mayListAudio(String name) {
    return LISTS_OF_AUDIO.contains(ending(name));
  }

  private static String stem(String name) {
    return PathNames.folded(Ways.stem(name));
  }

  /** What the channels of one recording, and its copies in other formats, share. */
  static String take(String name) {
    return CHANNEL.matcher(stem(name)).replaceFirst("");
  }

  static boolean soundsLikeAMixdown(String name) {
    return MIXDOWN.matcher(stem(name)).find();
  }
}
