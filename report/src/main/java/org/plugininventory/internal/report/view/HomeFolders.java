package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Problem;

/**
 * Takes users' names out of text that is to be shared. The user's own home folder becomes {@code
 * ~}, and any other {@code ~other}.
 */
public final class HomeFolders implements UnaryOperator<String> {
  private static final String SEPARATOR = "[/\\\\]";
  private static final String NOT_AFTER_A_NAME = "(?<![\\p{L}\\p{N}._~-])";
  private static final String NOT_SHARED = "(?!(?:Shared|Public|~)(?![\\p{L}\\p{N}]))";
  private static final String TO_USER = SEPARATOR + "{1,2}" + NOT_SHARED;
  private static final String DRIVE = "(" + NOT_AFTER_A_NAME + "[A-Za-z]:)?";
  private static final String ALL_HOMES = "(Users|users|USERS|home|Documents and Settings)";

  /** A user's name. One that ends the path has no dot, which tells it from a file. */
  private static final String USER =
      "(?:[^/\\\\:;,\"\\n]{1,64}(?<! )(?=[/\\\\])"
          + "|[^/\\\\:;,.\"()\\n]{1,64}(?<! )(?=$|[:;,\")\\n]| \\(|\\.(?:\\s|$))"
          + "|(?<=(?:^|\\s)/(?:home|Users)/)[^/\\\\\\s:;,]{1,64})";

  private static final String WITH_ROOT = DRIVE + SEPARATOR + "{1,2}" + ALL_HOMES + TO_USER + USER;

  /** A path that has lost its root is known by the folder that follows the name. */
  private static final String WITHOUT_ROOT =
      "(?<![^\\s(\"])(?:home|Users)"
          + TO_USER
          + "[^/\\\\:;,\\n]{1,64}(?=[/\\\\]{1,2}(?:Music|Documents|Desktop|Downloads|Library|AppData)\\b)";

  /** Old Mac paths have colons between their names. */
  private static final String OLD_MAC =
      "(?<=[^\\s:]:)Users:" + NOT_SHARED + "[^/\\\\:\\n]{1,64}(?=:)";

  /** How each of those three starts. It rules most places of a text out at once. */
  private static final String FIRST_CHARACTER = "(?=[/\\\\hU]|.:)";

  /** One user's home. Group 1 is its drive, and group 2 the folder of all homes. */
  private static final Pattern USER_FOLDER =
      Pattern.compile(
          FIRST_CHARACTER + "(?:" + String.join("|", WITH_ROOT, WITHOUT_ROOT, OLD_MAC) + ")");

  /** Text that ends inside a path that starts at a disk's top or leads upwards. */
  private static final Pattern IN_OUTER_PATH =
      Pattern.compile(
          "(?:^|[\\s(\"“]|file:/*)(?:[A-Za-z]:|\\.\\.)?" + SEPARATOR + "(?:[^,;:]|[,;:](?! ))*+$");

  private static final int LOOK_BACK = 256;

  private static final String OWN = "~";
  private static final String OTHER = "~other";

  private final Set<String> own;
  private final Set<String> others;
  private final Pattern knownHomes;
  private final AccountNames accounts;

  /** Takes the running user's home folder, which may be anywhere. */
  public HomeFolders(String home) {
    this(home.length() > 1 ? Set.of(home) : Set.of(), Set.of());
  }

  private HomeFolders(Set<String> own, Set<String> others) {
    this.own = own;
    this.others = others;
    Stream<String> users = Stream.concat(own.stream(), others.stream()).map(PathNames::last);
    accounts = new AccountNames(users.filter(name -> !name.isEmpty()).toList());
    knownHomes = Pattern.compile("(" + anyOf(own) + ")|" + anyOf(others));
  }

  /** A pattern that prefers the longest of the homes. Without any it never matches. */
  private static String anyOf(Set<String> homes) {
    return homes.stream()
        .sorted(comparing(String::length).reversed())
        .map(home -> patternOf(home) + "|")
        .collect(joining("", "", "(?!)"));
  }

  public static HomeFolders of(Environment environment) {
    return new HomeFolders(environment.home().toString());
  }

  /** Also knows the homes that an audit's relative paths run through. */
  public HomeFolders in(Audit audit) {
    return below(
        audit.folder(),
        Stream.concat(
                audit.sessions().stream().map(one -> one.session().path()),
                audit.gaps().stream().map(Problem::path))
            .toList());
  }

  /** Also knows the homes that these paths, which are relative to the folder, run through. */
  public HomeFolders below(String folder, Collection<String> paths) {
    String top = accounts.hiddenIn(PathNames.slashed(folder).replaceFirst("/?$", "/"));
    if (!apply(top).equals(top)) {
      return this;
    }
    Set<String> allOwn = new HashSet<>(own);
    Set<String> allOthers = new HashSet<>(others);
    for (String path : paths) {
      String shown = hiddenIn(top + path, OWN);
      if (!isAbsolute(path) && !shown.startsWith(top + path)) {
        int after = shown.length() - shown.indexOf('~', top.lastIndexOf('~') + 1) - 1;
        if (after < path.length()) {
          boolean isOwn = apply(top + path).startsWith(OWN + "/");
          (isOwn ? allOwn : allOthers).add(path.substring(0, path.length() - after));
        }
      }
    }
    return new HomeFolders(allOwn, allOthers);
  }

  /**
   * Any text, with each home in it hidden. The disk that holds another computer's home stays, and
   * tells it from the user's own: {@code /Volumes/Old/~/Music}.
   */
  @Override
  public String apply(String text) {
    return hiddenIn(text, OTHER);
  }

  private String hiddenIn(String text, String otherHome) {
    if (text.indexOf('/') < 0
        && text.indexOf('\\') < 0
        && text.indexOf('@') < 0
        && !text.contains(":Users:")) {
      return text;
    }
    String rest =
        accounts.hiddenIn(
            knownHomes.matcher(text).replaceAll(home -> home.group(1) == null ? otherHome : OWN));
    return USER_FOLDER
        .matcher(rest)
        .replaceAll(user -> Matcher.quoteReplacement(replacement(user, rest, otherHome)));
  }

  /** One path as its own user would write it, without the disk that holds the home. */
  public String fromHome(String path) {
    String shown = hiddenIn(path, OWN);
    int home = PathNames.slashed(shown).concat("/").lastIndexOf("/~/");
    return home < 0 || shown.equals(accounts.hiddenIn(path)) ? shown : shown.substring(home + 1);
  }

  private static String replacement(MatchResult user, String text, String otherHome) {
    int start = user.start();
    String drive = user.group(1);
    String parent = user.group(2);
    if (parent == null
        || drive != null
        || start == 0
        || " \t\n(\"“".indexOf(text.charAt(start - 1)) >= 0) {
      return otherHome;
    }
    // Below the scanned folder, "home" is as likely the name of a song.
    boolean isHome =
        Character.isUpperCase(parent.charAt(0))
            || IN_OUTER_PATH
                .matcher(text.substring(Math.max(0, start - LOOK_BACK), start + 1))
                .find();
    return isHome ? text.charAt(start) + "~" : user.group();
  }

  private static String patternOf(String home) {
    String names =
        Stream.of(home.split(SEPARATOR, -1)).map(Pattern::quote).collect(joining(SEPARATOR));
    return isAbsolute(home)
        ? NOT_AFTER_A_NAME
            + (home.startsWith("/") ? names : "(?iu:" + names + ")")
            + "(?![\\p{L}\\p{N}_-]|\\.\\S)"
        : "(?<![^\\s(\"“])" + names + "(?=/)";
  }

  private static boolean isAbsolute(String path) {
    return path.startsWith("/") || path.startsWith("\\") || path.startsWith(":", 1);
  }
}
