package org.plugininventory.internal.catalog;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.Keyed;

/** What a plugin is for, more finely than its kind. */
public enum Category implements Keyed {
  EQ("eq", "equalizer", "equaliser"),
  DYNAMICS("dynamics", "compressor", "comp", "limiter", "gate", "expander", "deesser"),
  REVERB("reverb", "verb"),
  DELAY("delay", "echo"),
  DISTORTION("distortion", "saturator", "saturation", "overdrive", "fuzz"),
  MODULATION("modulation", "chorus", "flanger", "phaser", "tremolo"),
  FILTER("filter"),
  PITCH("pitch"),
  RESTORATION("restoration"),
  SYNTH("synth", "synthesizer"),
  DRUMS("drum", "drums"),
  PIANO("piano");

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> words;

  Category(String... words) {
    this.words = Set.of(words);
  }

  /** The one category that a name or a list of tags speaks of, or null. */
  static @Nullable Category namedIn(String text) {
    List<Word> words = Word.split(text);
    List<Category> named =
        Stream.of(values())
            .filter(one -> words.stream().anyMatch(word -> one.words.contains(word.text())))
            .toList();
    return named.size() == 1 ? named.get(0) : null;
  }
}
