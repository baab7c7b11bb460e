package org.plugininventory.internal.transfer.space;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plugininventory.model.Daw;

/**
 * Tells by its name whether a DAW recorded a file. Names are as {@link NameClues#take} gives them.
 */
final class TakeNames {
  /** Forms that people do not give to files of their own, in the DAW's folder for recordings. */
  private static final Map<Daw, Pattern> STAMPED =
      Map.of(
          Daw.REAPER,
          Pattern.compile("\\d{2,3}-(.*-)?\\d{6}_\\d{4}(-\\d+)?"),
          Daw.LIVE,
          Pattern.compile("0\\d{3} .+|.+ \\d{4} \\[\\d{4}-\\d\\d-\\d\\d \\d{6}\\](-\\d+)?"),
          Daw.ARDOUR,
          Pattern.compile(".+-\\d+"));

  /** The counter that follows the track's name. People number their mixdowns in the same ways. */
  private static final Map<Daw, Pattern> COUNTERS =
      Map.of(
          Daw.PRO_TOOLS, Pattern.compile("_\\d{2,3}$"),
          Daw.CUBASE, Pattern.compile("_\\d{2,3}$"),
          Daw.STUDIO_ONE, Pattern.compile("\\(\\d{1,3}\\)$"),
          Daw.BITWIG, Pattern.compile("-\\d{1,3}$"));

  private final Daw daw;
  private final Set<String> namedTracks = new HashSet<>();

  /** A name with only a counter is a take if one of the named takes is of the same track. */
  TakeNames(Daw daw, Set<String> namedTakes) {
    this.daw = daw;
    Pattern counter = COUNTERS.get(daw);
    if (counter != null) {
      namedTakes.forEach(take -> namedTracks.add(counter.matcher(take).replaceFirst("")));
    }
  }

  boolean includes(String take) {
    Pattern counter = COUNTERS.get(daw);
    if (counter != null) {
      Matcher number = counter.matcher(take);
      return number.find() && namedTracks.contains(take.substring(0, number.start()));
    }
    Pattern form = STAMPED.get(daw);
    return form != null && form.matcher(take).matches();
  }
}
