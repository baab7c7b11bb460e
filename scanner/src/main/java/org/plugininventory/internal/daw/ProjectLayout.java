package org.plugininventory.internal.daw;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;

/**
 * What a DAW keeps where in a project's folder. Paths start there, with {@code /} between names.
 *
 * @param collected the folder into which it collects files from outside
 * @param original where a session's untouched copy goes, from its name and its ending; a DAW that
 *     keeps no backups gets a name that it does not open by mistake. Null if sessions of this DAW
 *     are not rewritten.
 * @param recordings a regular expression for the folders into which it records
 */
public record ProjectLayout(
    String collected, @Nullable String original, @Nullable String recordings) {
  /**
   * Files that a DAW makes again when they are gone.
   *
   * @param name in lower case: a folder of that DAW's project, with a slash after it; or an ending,
   *     which counts in any project
   * @param holdsWork it may also hold what the user has set, so a clean-up leaves it
   */
  private record Cache(Daw daw, String name, boolean holdsWork) {
    boolean holds(Set<Daw> daws, String lowerPath) {
      return name.endsWith("/")
          ? daws.contains(daw) && lowerPath.startsWith(name)
          : lowerPath.endsWith(name);
    }
  }

  private static final List<Cache> CACHES =
      List.of(
          new Cache(Daw.LIVE, ".asd", true),
          new Cache(Daw.REAPER, ".reapeaks", false),
          new Cache(Daw.REAPER, ".reapindex", false),
          new Cache(Daw.STUDIO_ONE, "cache/", true),
          new Cache(Daw.STUDIO_ONE, "cache/images/", false),
          new Cache(Daw.STUDIO_ONE, "cache/audio/", false),
          new Cache(Daw.ARDOUR, "peaks/", false),
          new Cache(Daw.ARDOUR, "analysis/", false),
          new Cache(Daw.CUBASE, ".peak", false),
          new Cache(Daw.PRO_TOOLS, "wavecache.wfm", false));

  private static final String KEPT_APART = "Backup/%s.%s.original";
  private static final Set<String> BACKUPS = Set.of("project file backups", "undo data.nosync");
  private static final Pattern MIXDOWNS =
      Pattern.compile("(?i)bounce[sd]?( files)?|mix(es|downs?)?|exports?|render(s|ed)?|masters?");

  public static ProjectLayout of(Daw daw) {
    return switch (daw) {
      case REAPER ->
          new ProjectLayout("Media", "Backups/%s (original).%s-bak", "(media|audio)( files)?");
      case LIVE ->
          new ProjectLayout("Samples/Imported", "Backup/%s (original).%s", "samples/recorded");
      case STUDIO_ONE -> new ProjectLayout("Media", "History/%s (original).%s", "media");
      case ARDOUR ->
          new ProjectLayout(
              "interchange", "backup/%s (original).%s", "interchange/[^/]+/audiofiles");
      case FL_STUDIO -> new ProjectLayout("Samples", "Backup/%s (original).%s", null);
      case LMMS -> new ProjectLayout("resources", "%s (original).%s.bak", null);
      case WAVEFORM -> new ProjectLayout("Imported", KEPT_APART, null);
      case QTRACTOR, CARLA, DAWPROJECT -> new ProjectLayout("Media", KEPT_APART, null);
      case CUBASE -> new ProjectLayout("Audio", null, "audio");
      case LOGIC -> new ProjectLayout("Media/Audio Files", null, null);
      case PRO_TOOLS -> new ProjectLayout("Audio Files", null, "audio files");
      case BITWIG -> new ProjectLayout("samples", null, "recordings");
      default -> new ProjectLayout("Collected", null, null);
    };
  }

  /** Whether this is an untouched copy under a name that is not to be taken for a session. */
  public boolean keepsApart(Path file) {
    return KEPT_APART.equals(original)
        && PathNames.folder(file, 1).equals("backup")
        && file.toString().endsWith(".original");
  }

  public boolean rewritten() {
    return original != null;
  }

  public boolean recordsInto(String folder) {
    return recordings != null && folder.matches("(?i)" + recordings);
  }

  /** Whether all in a folder of this name is a backup, though not each file is a session. */
  public static boolean holdsBackups(String name) {
    return BACKUPS.contains(name.toLowerCase(Locale.ROOT));
  }

  public static boolean holdsMixdowns(String name) {
    return MIXDOWNS.matcher(name).matches();
  }

  /** Whether a file is a cache, in a folder that is a project of all these DAWs, or of none. */
  public static boolean isCache(Set<Daw> daws, String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    return CACHES.stream().anyMatch(cache -> cache.holds(daws, lower));
  }

  /** Whether nothing is lost with this cache. */
  public static boolean isMadeAgain(Set<Daw> daws, String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    return CACHES.stream().anyMatch(cache -> !cache.holdsWork() && cache.holds(daws, lower));
  }
}
