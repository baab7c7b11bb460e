package org.plugininventory.internal.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.platform.PathNames;

/**
 * A plugin's name without what does not tell products apart: format, CPU and channel tags,
 * separators and point versions.
 *
 * @param words what is left
 * @param channels the channel layout that it named, or empty
 * @param major the number before the first point of a point version, or null
 * @param bareBits the name ends in a bare 32 or 64, which may or may not be a CPU tag
 */
public record ProductName(
    List<Word> words, String channels, @Nullable Word major, boolean bareBits) {

  private static final Set<String> FILE_ENDINGS =
      Set.of("dll", "so", "vst", "vst3", "component", "clap", "aaxplugin", "lv2", "bundle", "jsfx");
  private static final Set<String> FORMAT_LABELS =
      Set.of("vst", "vsti", "vst2", "vst3", "vst3i", "au", "aui", "clap", "clapi", "lv2", "js");
  private static final Set<String> TAGS =
      Set.of(
          "vst",
          "vsti",
          "vstwin",
          "ladspa",
          "au",
          "aax",
          "audiounit",
          "component",
          "plugin",
          "x64",
          "x86",
          "x32",
          "x86.64",
          "64bit",
          "32bit",
          "64bits",
          "32bits",
          "win64",
          "win32",
          "amd64",
          "arm64",
          "aarch64",
          "i386",
          "win",
          "windows",
          "mac",
          "macos",
          "osx",
          "linux",
          "intel",
          "universal");

  /** With a space before the digit, that digit is the product's own: "Foo VST 2". */
  private static final Set<String> GLUED_TAGS = Set.of("vst2", "vst2.4", "vst3", "lv2", "auv3");

  private static final Map<String, String> CHANNELS =
      Map.of("mono", "m", "stereo", "s", "monostereo", "m/s", "monotostereo", "m/s", "quad", "q");
  private static final Map<String, String> ROMAN = Map.of("ii", "2", "iii", "3", "iv", "4");
  private static final Pattern CHANNELS_IN_BRACKETS =
      Pattern.compile("(?i)\\s*\\(([msz]|[ms\\d.]+(?:->|/)[ms\\d.]+(?:ch)?|\\d+ ?(?:ch|outs?))\\)");
  private static final int WORDS_IN_A_TAG = 3;

  public static ProductName of(String name) {
    String text = withoutEnding(name.strip());
    int colon = text.indexOf(": ");
    if (colon > 0 && FORMAT_LABELS.contains(Word.fold(text.substring(0, colon)))) {
      text = text.substring(colon + 2);
    }
    String channels = "";
    if (text.indexOf('(') > 0) {
      Matcher brackets = CHANNELS_IN_BRACKETS.matcher(text);
      if (brackets.find()) {
        channels = Word.fold(brackets.group(1)).replace("->", "/");
        text = brackets.replaceFirst("");
      }
    }
    return withoutTags(Word.split(text), channels);
  }

  /** A file's name without its folders and its ending. */
  public static String stemOf(String path) {
    return withoutEnding(PathNames.last(path));
  }

  /** The name of the folder that a file lies in, or an empty text. */
  public static String folderOf(String path) {
    return stemOf(PathNames.parent(path));
  }

  private static String withoutEnding(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 && FILE_ENDINGS.contains(Word.fold(name.substring(dot + 1)))
        ? name.substring(0, dot)
        : name;
  }

  private static ProductName withoutTags(List<Word> words, String bracketed) {
    String channels = bracketed;
    Word major = null;
    int end = words.size();
    for (int before = -1; end > 1 && end != before; ) {
      before = end;
      Word last = words.get(end - 1);
      for (int count = Math.min(WORDS_IN_A_TAG, end - 1); count > 0 && end == before; count--) {
        String tail = Word.join(words.subList(end - count, end));
        if (CHANNELS.containsKey(tail) && channels.isEmpty()) {
          channels = CHANNELS.get(tail);
          end -= count;
        } else if (isTag(tail, last)) {
          end -= count;
        }
      }
      int point = last.text().indexOf('.');
      if (end == before && point > 0 && major == null) {
        major = new Word(last.text().substring(0, point), ' ', false);
        end -= end > 2 && isVersionMark(words.get(end - 2), last) ? 2 : 1;
      }
    }
    boolean bareBits = end > 1 && isBits(words.get(end - 1).text());
    return new ProductName(withPlainNumbers(words.subList(0, end)), channels, major, bareBits);
  }

  private static boolean isTag(String tail, Word last) {
    return TAGS.contains(tail)
        || (GLUED_TAGS.contains(tail) && last.before() == Word.GLUED)
        || (tail.equals("clap") && (last.capitals() || last.before() == '('))
        || (isBits(tail) && (last.before() == '_' || last.before() == '(' || last.before() == '.'));
  }

  private static boolean isBits(String text) {
    return text.equals("64") || text.equals("32");
  }

  private static boolean isVersionMark(Word word, Word next) {
    return word.text().equals("v") && next.isNumber() && next.before() == Word.GLUED;
  }

  /** "v2" and "II" both become 2, and a "VST" in the middle goes. */
  private static List<Word> withPlainNumbers(List<Word> words) {
    List<Word> plain = new ArrayList<>(words.size());
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      String arabic = i == 0 ? null : ROMAN.get(word.text());
      if (arabic != null) {
        plain.add(new Word(arabic, word.before(), false));
      } else if (i > 0 && i + 1 < words.size() && isVersionMark(word, words.get(i + 1))) {
        plain.add(new Word(words.get(++i).text(), Word.VERSION_MARK, false));
      } else if (i == 0 || !word.text().equals("vst")) {
        plain.add(word);
      }
    }
    return plain;
  }

  /** The ways to read it: a point version may be a release of the product or its generation. */
  public List<List<Word>> readings(boolean fromFileName) {
    List<List<Word>> readings = new ArrayList<>(2);
    if (major != null) {
      List<Word> numbered = new ArrayList<>(words);
      numbered.add(major);
      readings.add(numbered);
    }
    readings.add(words);
    if (bareBits && fromFileName) {
      readings.add(words.subList(0, words.size() - 1));
    }
    return readings;
  }
}
