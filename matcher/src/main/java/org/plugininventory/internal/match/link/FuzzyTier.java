package org.plugininventory.internal.match.link;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.match.identity.Abbreviation;
import org.plugininventory.internal.match.identity.Generation;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.identity.Similarity;
import org.plugininventory.internal.match.link.Link.Kind;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Vocabulary;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.PluginFormat;

/** Links similar names of one format, where no pair of ids rules it out. */
final class FuzzyTier {

  /** VST2 hosts keep about this many characters of a name. */
  private static final int VST2_NAME_CHARS = 31;

  private static final int NEIGHBOURS = 4;
  private static final int SHORTEST_PART = 3;
  private static final int MOST_WORDS = 12;
  private static final Set<String> COLLECTIONS =
      Set.of("core", "bundle", "suite", "pack", "collection", "plugins");

  private record Sorted(String key, Identity.Spelling spelling, IndexedPlugin entry) {}

  private final PluginsByKey byWhole = new PluginsByKey();
  private final PluginsByKey byPart = new PluginsByKey();

  /** By a name's first letter and each of its words. */
  private final PluginsByKey byWord = new PluginsByKey();

  private final List<Sorted> forwards = new ArrayList<>();
  private final List<Sorted> backwards = new ArrayList<>();

  FuzzyTier(List<IndexedPlugin> entries) {
    for (IndexedPlugin entry : entries) {
      for (Identity.Spelling spelling : entry.identity().spellings) {
        List<Word> words = spelling.words();
        byWhole.add(spelling.key(), entry);
        byWhole.add(inAnyOrder(words), entry);
        if (COLLECTIONS.contains(words.get(words.size() - 1).text())) {
          byWhole.add(Word.join(words.subList(0, words.size() - 1)), entry);
        }
        for (String part : parts(words)) {
          byPart.add(part, entry);
        }
        for (Word word : words) {
          byWord.add(spelling.key().charAt(0) + word.text(), entry);
        }
        forwards.add(new Sorted(spelling.key(), spelling, entry));
        backwards.add(new Sorted(reversed(spelling.key()), spelling, entry));
      }
    }
    forwards.sort(comparing(Sorted::key));
    backwards.sort(comparing(Sorted::key));
  }

  void link(Identity wanted, boolean nameCut, List<Link> links) {
    Set<IndexedPlugin> similar = new LinkedHashSet<>();
    for (Identity.Spelling spelling : wanted.spellings) {
      similar.addAll(byWhole.candidates(inAnyOrder(spelling.words())));
      if (isTelling(spelling.words())) {
        similar.addAll(byPart.candidates(spelling.key()));
      }
      for (String part : parts(spelling.words())) {
        similar.addAll(byWhole.candidates(part));
      }
      if (spelling.dropped() != null || !wanted.namesItsVendor()) {
        abbreviations(spelling, similar);
        misspellings(forwards, spelling.key(), spelling, similar);
        misspellings(backwards, reversed(spelling.key()), spelling, similar);
      }
    }
    List<IndexedPlugin> longer = continuations(wanted, nameCut);
    if (longer.size() == 1 && !nameCut && couldBe(wanted, longer.get(0))) {
      links.add(Link.of(longer.get(0), Kind.SAME, Tier.NORMALIZED, "match.sameVst2Name"));
    }
    for (IndexedPlugin entry : longer) {
      if (couldBe(wanted, entry)) {
        links.add(Link.of(entry, Kind.DOUBTFUL, Tier.FUZZY, "match.cutName"));
      }
    }
    for (IndexedPlugin entry : similar) {
      if (couldBe(wanted, entry) && !Generation.differ(wanted, entry.identity())) {
        links.add(Link.of(entry, Kind.SIMILAR, Tier.FUZZY, "match.similarName"));
      }
    }
  }

  private static boolean couldBe(Identity wanted, IndexedPlugin entry) {
    return !entry.idDiffersFrom(wanted) && !wanted.otherVendor(entry.identity());
  }

  /** The plugins whose names start with a name that was cut short. */
  private List<IndexedPlugin> continuations(Identity wanted, boolean nameCut) {
    boolean atLimit =
        wanted.format == PluginFormat.VST2
            && Math.abs(wanted.foldedName.length() - VST2_NAME_CHARS) <= 1;
    if (wanted.spellings.isEmpty() || !(nameCut || atLimit)) {
      return List.of();
    }
    // A host that fills its 32 bytes leaves any byte where the name should end.
    boolean strayByte = atLimit && wanted.foldedName.length() > VST2_NAME_CHARS;
    String start =
        strayByte
            ? Word.squash(wanted.foldedName.substring(0, VST2_NAME_CHARS))
            : wanted.spellings.get(0).key();
    Set<IndexedPlugin> longer = new LinkedHashSet<>();
    int at = firstAtOrAfter(forwards, start);
    for (Sorted next :
        forwards.subList(at, Math.min(forwards.size(), at + PluginsByKey.MOST_CANDIDATES))) {
      if (next.key.startsWith(start)
          && (strayByte
              ? goesOn(next, start, wanted)
              : next.entry.identity().foldedName.length() > wanted.foldedName.length())) {
        longer.add(next.entry);
      }
    }
    return List.copyOf(longer);
  }

  /**
   * A name of just 32 characters may be whole, and end in another letter or number than this one.
   */
  private static boolean goesOn(Sorted other, String start, Identity wanted) {
    char last = wanted.foldedName.charAt(VST2_NAME_CHARS);
    return other.key.length() > start.length() + 1
        || last > 'z'
        || !Character.isLetterOrDigit(last);
  }

  /** Finds typing errors: such names sort close together, read either forwards or backwards. */
  private static void misspellings(
      List<Sorted> sorted, String key, Identity.Spelling spelling, Set<IndexedPlugin> similar) {
    int at = firstAtOrAfter(sorted, key);
    int end = Math.min(sorted.size(), at + NEIGHBOURS);
    for (Sorted near : sorted.subList(Math.max(0, at - NEIGHBOURS), end)) {
      if (!near.key.equals(key) && Similarity.misspelt(spelling, near.spelling)) {
        similar.add(near.entry);
      }
    }
  }

  private static int firstAtOrAfter(List<Sorted> sorted, String key) {
    int low = 0;
    for (int high = sorted.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).key.compareTo(key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Keys for partial names: each run of words that is not generic, and the name less one inner
   * word.
   */
  private static List<String> parts(List<Word> all) {
    List<Word> words = all.subList(0, Math.min(all.size(), MOST_WORDS));
    List<String> parts = new ArrayList<>();
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size() && to - from < words.size(); to++) {
        // "Bitter" is no part of "BitterSweet", but "Real Guitar" is one of "RealGuitarSteel".
        boolean standsAlone = isBreak(words, from) && isBreak(words, to);
        boolean atAnEnd = from == 0 || to == words.size();
        if ((standsAlone || (to - from > 1 && atAnEnd)) && isTelling(words.subList(from, to))) {
          parts.add(Word.join(words.subList(from, to)));
        }
      }
      List<Word> rest = new ArrayList<>(words);
      rest.remove(from);
      if (from > 0 && from < rest.size() && isTelling(rest)) {
        parts.add(Word.join(rest));
      }
    }
    return parts;
  }

  private static boolean isBreak(List<Word> words, int at) {
    return at == 0 || at == words.size() || !words.get(at).isGlued() || words.get(at).isNumber();
  }

  /** The name's initials, and the shortened names that keep one of its words. */
  private void abbreviations(Identity.Spelling full, Set<IndexedPlugin> similar) {
    StringBuilder initials = new StringBuilder();
    for (Word word : full.words()) {
      initials.append(word.isNumber() ? word.text() : word.text().substring(0, 1));
    }
    if (full.words().size() - Generation.numbers(full.words()).size() >= SHORTEST_PART) {
      similar.addAll(byWhole.candidates(initials.toString()));
    }
    for (Word word : full.words().subList(0, Math.min(full.words().size(), MOST_WORDS))) {
      for (IndexedPlugin entry : byWord.candidates(full.key().charAt(0) + word.text())) {
        for (Identity.Spelling brief : entry.identity().spellings) {
          if (Abbreviation.holds(brief, full)) {
            similar.add(entry);
          }
        }
      }
    }
  }

  private static boolean isTelling(List<Word> words) {
    String joined = Word.join(words);
    boolean model =
        words.stream()
            .anyMatch(
                word ->
                    word.isNumber()
                        && word.text().length() >= SHORTEST_PART
                        && !word.text().contains("."));
    return joined.length() >= SHORTEST_PART
        && (model || !Vocabulary.isGeneric(words))
        && !Vendors.isPrefix(joined);
  }

  private static @Nullable String inAnyOrder(List<Word> words) {
    return words.size() > 1 ? words.stream().map(Word::text).sorted().collect(joining(" ")) : null;
  }

  private static String reversed(String key) {
    return new StringBuilder(key).reverse().toString();
  }
}
