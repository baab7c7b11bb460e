package org.plugininventory.internal.match.identity;

import info.debatty.java.stringsimilarity.JaroWinkler;
import info.debatty.java.stringsimilarity.OptimalStringAlignment;
import java.util.List;
import org.plugininventory.internal.names.Families;
import org.plugininventory.internal.names.Vocabulary;

/** How alike two names are. A score alone would take Pro-Q 3 for Pro-C 3, so each has guards. */
public final class Similarity {
  private static final JaroWinkler JARO_WINKLER = new JaroWinkler();
  private static final OptimalStringAlignment EDITS = new OptimalStringAlignment();
  private static final int SHORT_WORD = 3;
  private static final int LETTERS_FOR_ONE_SLIP = 6;
  private static final int LETTERS_FOR_TWO_SLIPS = 9;
  private static final int LONGEST_COMPARED = 100;
  private static final double TWO_SLIPS_SCORE = 0.92;

  private Similarity() {}

  public static double score(String one, String other) {
    return JARO_WINKLER.similarity(clipped(one), clipped(other));
  }

  private static String clipped(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_COMPARED));
  }

  /** Whether the names differ by at most two typing errors, none in a number or a short word. */
  public static boolean misspelt(Identity.Spelling one, Identity.Spelling other) {
    int length = Math.max(one.key().length(), other.key().length());
    int allowed = length >= LETTERS_FOR_TWO_SLIPS ? 2 : length >= LETTERS_FOR_ONE_SLIP ? 1 : 0;
    if (Math.abs(one.key().length() - other.key().length()) > allowed
        || length > LONGEST_COMPARED
        || !Generation.numbers(one.words()).equals(Generation.numbers(other.words()))
        || !shortWordsAreIn(one, other)
        || !shortWordsAreIn(other, one)) {
      return false;
    }
    double slips = EDITS.distance(one.key(), other.key());
    return slips <= allowed && (slips < 2 || score(one.key(), other.key()) >= TWO_SLIPS_SCORE);
  }

  private static boolean shortWordsAreIn(Identity.Spelling one, Identity.Spelling other) {
    boolean splitAlike = one.words().size() == other.words().size();
    for (int i = 0; i < one.words().size(); i++) {
      String word = one.words().get(i).text();
      if (word.length() <= SHORT_WORD
          && !(splitAlike
              ? other.words().get(i).text().equals(word)
              : other.key().contains(word))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the names are generations of one product, or share a word that is not generic. */
  static boolean related(Identity.Spelling one, Identity.Spelling other) {
    return Families.stem(one.words()).equals(Families.stem(other.words()))
        || hasTellingWordIn(one, other)
        || hasTellingWordIn(other, one)
        || misspelt(one, other);
  }

  private static boolean hasTellingWordIn(Identity.Spelling one, Identity.Spelling other) {
    if (one.key().length() >= SHORT_WORD
        && other.key().startsWith(one.key())
        && !Vocabulary.isGeneric(one.words())) {
      return true;
    }
    return one.words().stream()
        .filter(word -> word.text().length() > SHORT_WORD && other.key().contains(word.text()))
        .anyMatch(word -> !Vocabulary.isGeneric(List.of(word)));
  }
}
