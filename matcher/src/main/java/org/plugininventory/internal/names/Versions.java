package org.plugininventory.internal.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.model.Daw;

/** Orders version texts by their numbers: 3.9 comes before 3.10, and 1.2 equals 1.2.0. */
public final class Versions {
  private static final Pattern FRACTION = Pattern.compile("^(\\d+\\.)(\\d{1,3})(?!\\d)");

  private Versions() {}

  /** Orders a DAW's versions as its maker counts them. */
  public static int compare(Daw daw, @Nullable String one, @Nullable String other) {
    return compare(plain(daw, one), plain(daw, other));
  }

  /** An unknown version comes before any other. */
  public static int compare(@Nullable String one, @Nullable String other) {
    List<String> mine = numbers(one);
    List<String> theirs = numbers(other);
    for (int i = 0; i < Math.max(mine.size(), theirs.size()); i++) {
      String a = i < mine.size() ? mine.get(i) : "";
      String b = i < theirs.size() ? theirs.get(i) : "";
      int order = a.length() != b.length() ? a.length() - b.length() : a.compareTo(b);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** Whether the version is known to come before the other. */
  public static boolean isBefore(@Nullable String version, @Nullable String other) {
    return isKnown(version) && compare(version, other) < 0;
  }

  /** REAPER's 6.8 is its 6.80, and FL Studio's or Pro Tools' 2024 is its 24. */
  private static String plain(Daw daw, @Nullable String version) {
    String text = Objects.requireNonNullElse(version, "");
    return switch (daw) {
      case REAPER ->
          FRACTION
              .matcher(text)
              .replaceFirst(found -> found.group(1) + (found.group(2) + "00").substring(0, 3));
      case FL_STUDIO, PRO_TOOLS -> text.replaceFirst("^20(?=\\d\\d)", "");
      default -> text;
    };
  }

  /** Whether the version holds any number to compare. */
  public static boolean isKnown(@Nullable String version) {
    return !numbers(version).isEmpty();
  }

  private static List<String> numbers(@Nullable String version) {
    List<String> numbers = new ArrayList<>();
    for (String part : Objects.requireNonNullElse(version, "").split("\\D+", -1)) {
      if (!part.isEmpty()) {
        numbers.add(part.replaceFirst("^0+", ""));
      }
    }
    return numbers;
  }
}
