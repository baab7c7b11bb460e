package org.plugininventory.internal.names;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.plugininventory.internal.platform.PathNames;

/**
 * A run of letters or a number in a name: {@code ValhallaRoom_x64} has four.
 *
 * @param text in lower case, without accents; a number keeps its points, as in {@code 2.0.1}
 * @param before the separator just before it, or {@link #GLUED}
 * @param capitals the word was written all in upper case
 */
public record Word(String text, char before, boolean capitals) {
  static final char GLUED = 0;

  private static final Word PLUS = new Word("plus", ' ', false);

  /** Stands before a number that was written as in "v6". */
  static final char VERSION_MARK = 'v';

  public boolean isNumber() {
    return Character.isDigit(text.charAt(0));
  }

  /** Whether the word is written as a release, "v6" or "03", which files often add to a name. */
  public boolean looksLikeRelease() {
    return isNumber() && (before == VERSION_MARK || text.charAt(0) == '0');
  }

  public boolean isGlued() {
    return before == GLUED;
  }

  /** One spelling for all letter cases and for composed and decomposed accents. */
  public static String fold(String text) {
    return PathNames.folded(text).strip();
  }

  /** Only the letters and digits, in lower case. */
  public static String squash(String text) {
    return join(split(text));
  }

  /** The words as one string. Numbers stay apart, so that "1 2" is not "12". */
  public static String join(List<Word> words) {
    StringBuilder joined = new StringBuilder();
    boolean afterNumber = false;
    for (Word word : words) {
      if (afterNumber && word.isNumber()) {
        joined.append('.');
      }
      joined.append(word.text);
      afterNumber = word.isNumber();
    }
    return joined.toString();
  }

  public static List<Word> split(String name) {
    String text = PathNames.isAscii(name) ? name : withoutAccents(name);
    List<Word> words = new ArrayList<>();
    char before = ' ';
    int start = 0;
    while (start < text.length()) {
      char first = text.charAt(start);
      if (Character.isDigit(first) || isLetter(first) || first == '+') {
        int end = first == '+' ? start + 1 : endOfWord(text, start);
        String word = text.substring(start, end);
        boolean capitals = Character.isUpperCase(text.charAt(end - 1));
        words.add(first == '+' ? PLUS : new Word(word.toLowerCase(Locale.ROOT), before, capitals));
        before = GLUED;
        start = end;
      } else {
        before = first;
        start++;
      }
    }
    return words;
  }

  private static int endOfWord(String text, int start) {
    int end = start + 1;
    if (Character.isDigit(text.charAt(start))) {
      while (isDigitAt(text, end) || (text.startsWith(".", end) && isDigitAt(text, end + 1))) {
        end++;
      }
      return end;
    }
    if (text.startsWith("VSTi", start)) {
      return start + "VSTi".length();
    }
    while (end < text.length() && isLetter(text.charAt(end)) && !startsWord(text, end)) {
      end++;
    }
    return end;
  }

  private static boolean startsWord(String text, int at) {
    boolean afterCapital = Character.isUpperCase(text.charAt(at - 1));
    if (!Character.isUpperCase(text.charAt(at))) {
      return afterCapital && isCpuTagAt(text, at);
    }
    return !afterCapital
        || (at + 1 < text.length()
            && Character.isLowerCase(text.charAt(at + 1))
            && !isCpuTagAt(text, at + 1));
  }

  private static boolean isCpuTagAt(String text, int at) {
    return text.startsWith("x64", at) || text.startsWith("x86", at);
  }

  private static boolean isDigitAt(String text, int at) {
    return at < text.length() && Character.isDigit(text.charAt(at));
  }

  /** Emoji and the marks of other scripts count as letters: they tell names apart. */
  private static boolean isLetter(char c) {
    return Character.isLetter(c)
        || Character.isSurrogate(c)
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
  }

  private static String withoutAccents(String text) {
    String unmarked =
        text.replace("™", "").replace("®", "").replace('\u00B5', 'u').replace('\u03BC', 'u');
    return Normalizer.normalize(unmarked, Normalizer.Form.NFKD).replaceAll("[\\u0300-\\u036F]", "");
  }
}
