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
  private static final String NAME_END = "(?![\\p{L}\\p{N}_-]|\\.\\S)";

  /** Windows XP's folder of homes, with its translations and its short names. */
  private static final String XP_HOMES =
      "(?=[Dd])(?i:Documents and Settings|Dokumente und Einstellungen|Documenti e Impostazioni"
          + "|(?<=:.)DO[CK]UME~1)";

  private static final String ALL_HOMES = "(Users|users|USERS|home|" + XP_HOMES + ")";

  /** A user's name. One that ends the path has no dot, which tells it from a file. */
  private static final String USER =
      "(?:[^/\\\\:;,\"\\n]{1,64}(?<! )(?=[/\\\\])"
          + "|[^/\\\\:;,.\"()\\n]{1,64}(?<! )(?=$|[:;,\")\\n]| \\(|\\.(?:\\s|$))"
          + "|(?<=(?:^|\\s)/(?:home|Users)/)[^/\\\\\\s:;,]{1,64})";

  private static final String BEFORE_USER = DRIVE + SEPARATOR + "{1,2}" + ALL_HOMES + TO_USER;

  /** In a lone path, group 3 is a user's name whose end a sentence would not show. */
  private static final Pattern PUNCTUATED_USER =
      Pattern.compile(BEFORE_USER + "(?=[^/\\\\]*?[,;:.\"()])([^/\\\\]++)" + SEPARATOR);

  /** A path that has lost its root is known by the folder that follows the name. */
  private static final String WITHOUT_ROOT =
      "(?<![^\\s(\"])(?:home|Users)"
          + TO_USER
          + "[^/\\\\:;,\\n]{1,64}(?=[/\\\\]{1,2}(?:Music|Documents|Desktop|Downloads|Library|AppData)\\b)";

  /** Old Mac paths have colons between their names. */
  private static final String OLD_MAC =
      "(?<=[^\\s:]:)Users:" + NOT_SHARED + "[^/\\\\:\\n]{1,64}(?=:)";

  /** How each kind of home starts. It rules most places of a text out at once. */
  private static final String FIRST_CHARACTER = "(?=[/\\\\hU]|.:)";

  /** Text that ends inside a path that starts at a disk's top or leads upwards. */
  private static final Pattern IN_OUTER_PATH =
      Pattern.compile(
          "(?:(?:^|[\\s(\"“]|file:/*)(?:[A-Za-z]:)?|(?<![^\\s(\"“/\\\\])\\.\\.)"
              + SEPARATOR
              + "(?:[^,;:]|[,;:](?! ))*+$");

  private static final int LOOK_BACK = 256;

  private static final String OWN = "~";
  private static final String OTHER = "~other";

  private final Set<String> own;
  private final Set<String> others;
  private final Set<String> punctuatedUsers;
  private final Pattern knownHomes;

  /** One user's home. Group 1 is its drive, and group 2 the folder of all homes. */
  private final Pattern userFolder;

  /** Whether a known home lies straight in the scanned folder, so that its path is a bare name. */
  private final boolean hasBareHome;

  private final AccountNames accounts;

  /** Takes the running user's home folder, which may be anywhere. */
  public HomeFolders(String home) {
    this(home.length() > 1 ? Set.of(home) : Set.of(), Set.of(), Set.of());
  }

  private HomeFolders(Set<String> own, Set<String> others, Set<String> punctuatedUsers) {
    this.punctuatedUsers = punctuatedUsers;
    this.own = own;
    this.others = others;
    Stream<String> users = Stream.concat(own.stream(), others.stream()).map(PathNames::last);
    accounts = new AccountNames(users.filter(name -> !name.isEmpty()).toList());
    hasBareHome = Stream.concat(own.stream(), others.stream()).anyMatch(HomeFolders::isBare);
    knownHomes =
        Pattern.compile(
            "("
                + anyOf(own, HomeFolders::patternOf)
                + ")|"
                + anyOf(others, HomeFolders::patternOf));
    String user =
        "(?:" + anyOf(punctuatedUsers, name -> Pattern.quote(name) + NAME_END) + "|" + USER + ")";
    userFolder =
        Pattern.compile(
            FIRST_CHARACTER
                + "(?:"
                + String.join("|", BEFORE_USER + user, WITHOUT_ROOT, OLD_MAC)
                + ")");
  }

  /** A pattern that prefers the longest of the texts. Without any it never matches. */
  private static String anyOf(Set<String> texts, UnaryOperator<String> pattern) {
    return texts.stream()
        .sorted(comparing(String::length).reversed())
        .map(text -> pattern.apply(text) + "|")
        .collect(joining("", "", "(?!)"));
  }

  public static HomeFolders of(Environment environment) {
    return new HomeFolders(environment.home().toString());
  }

  /** Also knows the homes that an audit's paths run through. */
  public HomeFolders in(Audit audit) {
    return in(audit, Stream.empty());
  }

  /** Also knows the homes that an audit's paths and these folders run through. */
  public HomeFolders in(Audit audit, Stream<String> folders) {
    return below(audit.folder(), NamedFolders.of(audit, folders));
  }

  /**
   * Also knows the homes that these paths run through.
   *
   * @param paths whole, or relative to the folder; a folder's ends in a slash
   */
  public HomeFolders below(String folder, Collection<String> paths) {
    String top = accounts.hiddenIn(PathNames.slashed(folder).replaceFirst("/?$", "/"));
    boolean mayHoldHomes = !hasHome(top);
    Set<String> allOwn = new HashSet<>(own);
    Set<String> allOthers = new HashSet<>(others);
    Set<String> users = new HashSet<>(punctuatedUsers);
    for (String path : paths) {
      String whole = isAbsolute(path) ? path : top + path;
      PUNCTUATED_USER.matcher(whole).results().forEach(user -> users.add(user.group(3)));
      if (mayHoldHomes && !isAbsolute(path) && hasHome(whole)) {
        int end = path.indexOf('/');
        while (end >= 0 && !hasHome(top + path.substring(0, end + 1))) {
          end = path.indexOf('/', end + 1);
        }
        String home = end < 0 ? path : path.substring(0, end);
        if (!home.contains("../") && !home.contains("..\\")) {
          (apply(top + home).equals(OWN) ? allOwn : allOthers).add(home);
        }
      }
    }
    return new HomeFolders(allOwn, allOthers, users);
  }

  private boolean hasHome(String path) {
    return !apply(path).equals(path);
  }

  /** Whether the last name of this whole path is the first that would be hidden. */
  boolean isHome(String path) {
    String top = accounts.hiddenIn(PathNames.parent(path) + "/");
    return !hasHome(top) && hasHome(top + PathNames.last(path) + "/");
  }

  /** Whether this path, which is relative to the scanned folder, is a user's name alone. */
  private boolean isBareHome(String path) {
    return hasBareHome && (own.contains(path) || others.contains(path)) && isBare(path);
  }

  /**
   * Any text, with each home in it hidden. The disk that holds another computer's home stays:
   * {@code /Volumes/Old/~other/Music}.
   */
  @Override
  public String apply(String text) {
    return hiddenIn(text, OTHER);
  }

  private String hiddenIn(String text, String otherHome) {
    if (text.indexOf('/') < 0
        && text.indexOf('\\') < 0
        && text.indexOf('@') < 0
        && !text.contains(":Users:")
        && !(hasBareHome && (isBareHome(text) || text.contains(": ")))) {
      return text;
    }
    String rest =
        accounts.hiddenIn(
            knownHomes.matcher(text).replaceAll(home -> home.group(1) == null ? otherHome : OWN));
    return userFolder
        .matcher(rest)
        .replaceAll(user -> Matcher.quoteReplacement(replacement(user, rest, otherHome)));
  }

  /** One path as its own user would write it, without the disk that holds the home. */
  public String fromHome(String path) {
    String shown = hiddenIn(path, OWN);
    int home = PathNames.slashed(shown).concat("/").lastIndexOf("/~/");
    return home < 0 || shown.equals(accounts.hiddenIn(path)) ? shown : shown.substring(home + 1);
  }

  private String replacement(MatchResult user, String text, String otherHome) {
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
    if (!isHome) {
      return user.group();
    }
    String name = PathNames.last(user.group());
    boolean isOwn = own.stream().anyMatch(home -> PathNames.last(home).equals(name));
    return text.charAt(start) + (isOwn ? OWN : otherHome);
  }

  private static String patternOf(String home) {
    String names =
        Stream.of(home.split(SEPARATOR, -1)).map(Pattern::quote).collect(joining(SEPARATOR));
    if (isAbsolute(home)) {
      return NOT_AFTER_A_NAME + (home.startsWith("/") ? names : "(?iu:" + names + ")") + NAME_END;
    }
    // Elsewhere in a sentence, a bare name may be an ordinary word.
    String end = isBare(home) ? "(?:(?=/|: )|$(?<=^" + names + "))" : NAME_END;
    return "(?<![^\\s(\"“])" + names + end;
  }

  private static boolean isBare(String path) {
    return PathNames.last(path).equals(path);
  }

  private static boolean isAbsolute(String path) {
    return path.startsWith("/") || path.startsWith("\\") || path.startsWith(":", 1);
  }
}
