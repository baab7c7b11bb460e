package org.plugininventory.internal.versions;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plugininventory.internal.platform.PathNames;

/**
 * A session's name, split into the song's title and the marks that follow it, such as "v2".
 *
 * @param date the digits of a date among the marks; may be empty
 * @param marks in lower case, from first to last
 */
public record SongName(String title, String date, List<String> marks) {
  private static final String GAP = "[\\s_.,()\\[\\]–—-]";
  private static final String DAY = "(?:0?[1-9]|[12]\\d|3[01])";
  private static final String DATE =
      "(?:(?:19|20)\\d\\d(?:[-_. ](?:0?[1-9]|1[0-2])[-_. ]"
          + DAY
          + "|(?:0[1-9]|1[0-2])[0-3]\\d)|"
          + DAY
          + "[-_.]"
          + DAY
          + "[-_.](?:19|20)?\\d\\d)"
          + "(?:[-_ T]+\\d\\d[-_.:h]?\\d\\d(?:[-_.:]?\\d\\d)?)?";
  private static final String NUMBER = "[ _.#-]?\\d{1,3}(?:\\.\\d{1,3}){0,2}[a-z]?";

  /** "New" and "old" also end titles, so they are marks only in brackets. */
  private static final Pattern LAST_MARK =
      Pattern.compile(
          "(?:(?<="
              + GAP
              + ")|(?<=\\p{Ll})(?=V\\d|Final|FINAL))(?i:(?<date>"
              + DATE
              + ")"
              + "|(?<mix>(?:mix|mixdown|master)(?:"
              + NUMBER
              + ")?)"
              + "|(?:v|ver|version|rev|revision)"
              + NUMBER
              + "|(?:final|copy|kopie|copie|copia|relinked|draft|backup|bak|original|revised|wip)"
              + "(?:"
              + NUMBER
              + "| \\(\\d{1,3}\\))?"
              + "|(?<=[(\\[])(?:new|old|autosaved?|recovered))"
              + GAP
              + "*$");

  private static final Pattern RELINKED = Pattern.compile(" \\(relinked(?: (\\d{1,6}))?\\)$");
  private static final Pattern COPY_OF = Pattern.compile("(?i)^copy (?:\\(\\d+\\) )?of (?=\\S)");
  private static final Pattern LAST_GAP = Pattern.compile(GAP + "+$");
  private static final Pattern GAPS = Pattern.compile(GAP + "+");
  private static final Pattern ONLY_DATE = Pattern.compile(DATE);
  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

  /** Titles that people give to one new piece after another. */
  private static final Pattern COMMON_TITLE =
      Pattern.compile(
          "(?:(?:new|my|daily|band|live) )?(?:untitled|unbenannt|sans titre|sketch|idea|jam|beat|loop"
              + "|track|demo|test|session|project|set|dj|live|gig|show|concert|rehearsal|practice"
              + "|lesson|recording|memo|podcast|episode|interview|sermon|service|stream)s?"
              + "|new song|the|my|new|final|mix|master");

  /** Reads a file's name without its ending. A name that is nothing but a mark is a title. */
  public static SongName of(String stem) {
    String rest = COPY_OF.matcher(PathNames.composed(stem)).replaceFirst("");
    List<String> marks =
        new ArrayList<>(COPY_OF.matcher(stem).find() ? List.of("copy") : List.of());
    String date = "";
    for (Matcher mark = LAST_MARK.matcher(rest); mark.find(); mark = LAST_MARK.matcher(rest)) {
      String before = LAST_GAP.matcher(rest.substring(0, mark.start())).replaceFirst("");
      if (before.isEmpty() || (mark.group("mix") != null && isCommon(before))) {
        break;
      }
      date = mark.group("date") == null ? date : GAPS.matcher(mark.group("date")).replaceAll("");
      marks.add(0, mark.group().toLowerCase(Locale.ROOT));
      rest = before;
    }
    return new SongName(rest, date, List.copyOf(marks));
  }

  /** The stem for a session's repaired copy: "(relinked)" is followed by "(relinked 2)". */
  public static String relinked(String stem) {
    Matcher mark = RELINKED.matcher(stem);
    if (!mark.find()) {
      return stem + " (relinked)";
    }
    int number = Integer.parseInt(requireNonNullElse(mark.group(1), "1"));
    return mark.replaceFirst(" (relinked " + (number + 1) + ")");
  }

  /** The stem of the session that this is a repaired copy of, or else the same. */
  static String beforeRelinking(String stem) {
    return stem.endsWith(")") ? RELINKED.matcher(stem).replaceFirst("") : stem;
  }

  /** The title in lower case, with one space between its words. */
  public String key() {
    return keyOf(title);
  }

  /** Whether both names are of one song, going by the names alone. */
  public boolean isVersionOf(SongName other) {
    return key().equals(other.key()) && (date.equals(other.date) || !hasCommonTitle());
  }

  boolean hasCommonTitle() {
    return isCommon(title);
  }

  boolean isOnlyADate() {
    return ONLY_DATE.matcher(title).matches();
  }

  private static boolean isCommon(String title) {
    return COMMON_TITLE.matcher(keyOf(title)).matches();
  }

  private static String keyOf(String title) {
    String key = GAPS.matcher(title).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    return key.isEmpty() ? title : key;
  }

  /** Of two versions saved at one time, the one whose numbers compare greater is the later. */
  int[] rank() {
    IntStream.Builder rank = IntStream.builder();
    rank.add(has("final") ? 2 : has("revised") ? 1 : 0)
        .add(has("old") || has("orig") || has("ba") ? 0 : 1);
    IntStream.of(numbers(false)).forEach(rank);
    rank.add(-1).add(has("relinked") ? 1 : 0);
    IntStream.of(numbers(true)).forEach(rank);
    return rank.add(-marks.size()).build().toArray();
  }

  private boolean has(String start) {
    return marks.stream().anyMatch(mark -> mark.startsWith(start));
  }

  private int[] numbers(boolean ofRelinking) {
    return marks.stream()
        .filter(mark -> mark.startsWith("relinked") == ofRelinking)
        .flatMap(mark -> DIGITS.matcher(mark).results())
        .mapToInt(digits -> Integer.parseInt(digits.group()))
        .toArray();
  }
}
