package org.plugininventory.internal.outcome;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.Session;

/** How a DAW's version is compared with a session's: both become lists of numbers. */
final class VersionRule {
  private static final Pattern NUMBERS = Pattern.compile("\\d{1,9}(\\.\\d{1,9}){0,2}");
  private static final int FORMATS_PER_GENERATION = 1000;
  private static final int LAST_KNOWN_ARDOUR = 9;
  private static final int CENTURY = 2000;

  private VersionRule() {}

  /** Whether an older DAW does not open the session at all. */
  static boolean refusesNewer(Daw daw) {
    return daw == Daw.LIVE || daw == Daw.ARDOUR || daw == Daw.PRO_TOOLS;
  }

  static DawCheck.Basis basis(Daw daw) {
    boolean stated = refusesNewer(daw) || daw == Daw.CUBASE || daw == Daw.FL_STUDIO;
    return stated ? DawCheck.Basis.MAKER : DawCheck.Basis.INFERRED;
  }

  /** Empty if the session does not tell. Ardour's format 7003 counts by its thousands, as 7. */
  static BigDecimal[] neededBy(Session session) {
    Integer format = session.formatVersion();
    return session.daw() == Daw.ARDOUR && format != null
        ? decimals(format / FORMATS_PER_GENERATION, Stream.empty())
        : numbers(session.daw(), session.application(), session.dawVersion());
  }

  /** Empty if the disk did not tell. */
  static BigDecimal[] offeredBy(InstalledDaw installed) {
    return numbers(installed.daw(), installed.application(), installed.version());
  }

  private static BigDecimal[] numbers(Daw daw, String application, @Nullable String version) {
    Matcher numbers = NUMBERS.matcher(Objects.requireNonNullElse(version, ""));
    if (!numbers.find()) {
      return new BigDecimal[0];
    }
    String[] parts = numbers.group().split("\\.", -1);
    int major = Integer.parseInt(parts[0]);
    Stream<String> rest = Stream.of(parts).skip(1);
    return switch (daw) {
      case ARDOUR ->
          decimals(
              application.contains("Mixbus") ? formatOfMixbus(major) : formatOfArdour(major),
              Stream.empty());
      // By the first version of each file format: 10 for .ptx, 7 for .ptf, 5 for .pts.
      case PRO_TOOLS -> decimals(major >= 10 ? 10 : major >= 7 ? 7 : 5, Stream.empty());
      // FL Studio 2024 is version 24, and it warns of any newer project.
      case FL_STUDIO -> decimals(major % CENTURY, rest);
      // REAPER's versions are decimal fractions: 5.983 is older than 5.99.
      case REAPER -> decimals(major, rest.limit(1).map(part -> "0." + part));
      default -> decimals(major, rest.limit(1));
    };
  }

  /** Ardour 3 to 5 write format 3, and 7 to 9 format 7. A later one is taken to read its own. */
  private static int formatOfArdour(int major) {
    return major > LAST_KNOWN_ARDOUR ? major : major >= 7 ? 7 : major == 6 ? 6 : Math.min(major, 3);
  }

  /** Mixbus 6 to 8 are built on Ardour 6, and later ones on Ardour 7 or later. */
  private static int formatOfMixbus(int major) {
    return major >= 9 ? 7 : major >= 6 ? 6 : Math.min(major, 3);
  }

  private static BigDecimal[] decimals(int major, Stream<String> rest) {
    return Stream.concat(Stream.of(BigDecimal.valueOf(major)), rest.map(BigDecimal::new))
        .toArray(BigDecimal[]::new);
  }
}
