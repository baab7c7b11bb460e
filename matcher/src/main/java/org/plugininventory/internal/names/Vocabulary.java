package org.plugininventory.internal.names;

import java.util.List;
import java.util.Set;

/** Kinds of word that say little about which product is meant. */
public final class Vocabulary {
  /** What a plugin does. Many vendors have a plugin that is called nothing more. */
  private static final Set<String> COMMON =
      words(
          "amp amplifier analog analyser analyzer audio auto band basic bass bit bitcrush bitcrusher bus"
              + " buss cab channel chorus classic clip clipper comb comp compressor console control"
              + " convolution convolver crusher de deesser delay digital distortion doubler drive"
              + " drum drums dual dynamic dynamics echo effect enhancer ensemble eq equaliser"
              + " equalizer esser exciter expander filter flanger formant free frequency fx gain gate"
              + " generator graphic guitar hall imager instrument limiter lite loudness master"
              + " maximizer meter midi mini mix mixer mod modulation modulator mono multi multiband"
              + " noise one organ overdrive pan panner parametric phase phaser piano pitch plate"
              + " player plugin plus pro reverb ring room sampler saturation saturator scope send"
              + " sequencer shaper shifter spectrum spring stereo stop strip studio synth tape the"
              + " tool transient tremolo trim tube tuner utility v verb vibrato vintage vocal vocoder"
              + " voice width");

  /** The words that end a company's name. */
  private static final Set<String> COMPANY =
      words(
          "audio digital dsp instruments labs music plugins production productions records"
              + " software sounds studios technologies technology");

  private static final Set<String> LEGAL =
      words(
          "ab ag aps as bv co com corp corporation gmbh group inc kg limited llc ltd net org oy pty"
              + " sa sarl sas se sound srl ug www");

  private Vocabulary() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  /** Whether the words could name any vendor's plugin, such as "Tape Delay 2". */
  public static boolean isGeneric(List<Word> words) {
    for (Word word : words) {
      if (!word.isNumber() && !COMMON.contains(word.text())) {
        return COMMON.contains(Word.join(words));
      }
    }
    return true;
  }

  static boolean isCompanyFiller(String word) {
    return COMPANY.contains(word) || LEGAL.contains(word);
  }

  /** Whether the words can only be a company's name, as "Auburn Sounds" is. */
  static boolean isCompany(List<Word> words) {
    return words.size() > 1
        && COMPANY.contains(words.get(words.size() - 1).text())
        && !isGeneric(words);
  }
}
