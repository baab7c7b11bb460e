package org.plugininventory.internal.match.loading;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match.Cause;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.SavedFile;

/**
 * Whether a host finds a plugin by the path that its session holds. LMMS opens only that path.
 * Carla and Qtractor then search for the file's name.
 */
final class SavedPaths {
  private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z]:/");
  private static final Pattern HOME =
      Pattern.compile("(?i)^(/home/[^/]+|/root|([a-z]:)?/users/[^/]+)(?=/|$)");

  /** The ends of LMMS's VST folder where none is set, on Windows and elsewhere. */
  private static final String WINDOWS_DEFAULT = ":/program files/vstplugins/";

  private static final String OTHER_DEFAULT = "/lmms/plugins/vst/";

  /** Carla tries the ending of its own system in place of another's. */
  private static final Pattern LIBRARY_ENDING = Pattern.compile("(?i)\\.(dll|dylib|so)$");

  private static final String BUNDLE = ".vst3/";

  /** Qtractor's folders where none is set. */
  private static final Pattern QTRACTORS_OWN =
      Pattern.compile("(~/\\.|/usr(/local)?/lib(64)?/)(ladspa|vst|lxvst|vst3|clap)");

  private final Target target;
  private final Os os;
  private final String installed;

  private SavedPaths(String installedPath, Target target) {
    this.target = target;
    this.os = target.machine().os();
    this.installed = comparable(installedPath);
  }

  /** Null if the host comes upon the plugin at this path. */
  static @Nullable Loading doubt(
      PluginRef wanted, InstalledPlugin found, String path, Target target) {
    String only = wanted.onlyPath();
    if (only != null && !new SavedPaths(path, target).isOpenedBy(only)) {
      return Loading.doubtful(Cause.NOT_AT_SAVED_PATH, "loading.otherPath", only);
    }
    SavedFile saved = wanted.savedFile();
    return saved == null || new SavedPaths(path, target).isFoundBy(saved, found)
        ? null
        : Loading.doubtful(Cause.NOT_THE_SAVED_FILE, "loading.otherFile", saved.path(), path);
  }

  private boolean isOpenedBy(String onlyPath) {
    String saved = comparable(onlyPath);
    if (ABSOLUTE.matcher(saved).lookingAt()) {
      return !target.otherOs() && saved.equals(installed);
    }
    String folder = target.machine().lmmsVstFolder();
    return folder != null
        ? installed.equals(comparable(folder + "/" + saved))
        : installed.endsWith((os == Os.WINDOWS ? WINDOWS_DEFAULT : OTHER_DEFAULT) + saved);
  }

  private boolean isFoundBy(SavedFile saved, InstalledPlugin found) {
    String file = withoutInnerPath(comparable(saved.path()));
    if (inSameTerms(file).equals(installed)) {
      return true;
    }
    return switch (saved.search()) {
      case AT_ANY_DEPTH ->
          libraryName(file).equals(libraryName(installed))
              && (saved.folders().isEmpty()
                  || saved.folders().stream()
                      .anyMatch(one -> installed.startsWith(inSameTerms(comparable(one + "/")))));
      case DIRECTLY_IN_FOLDERS -> {
        String end = "/" + (file.startsWith("/") ? PathNames.last(file) : file);
        yield installed.endsWith(end)
            && (found.searchedOnlyBy().isEmpty() || found.searchedOnlyBy().contains(Daw.QTRACTOR))
            && isSearched(installed.substring(0, installed.length() - end.length()));
      }
    };
  }

  /** A snapshot that was typed may list no folders. */
  private boolean isSearched(String folder) {
    return QTRACTORS_OWN.matcher(HOME.matcher(folder).replaceFirst("~")).matches()
        || target.machine().folders().stream().anyMatch(one -> comparable(one).equals(folder));
  }

  /** A snapshot writes the home folder as ~, which may then be any user's. */
  private String inSameTerms(String path) {
    return installed.startsWith("~") ? HOME.matcher(path).replaceFirst("~") : path;
  }

  private String comparable(String path) {
    String slashed = path.replaceAll("[/\\\\]+", "/");
    return os == Os.LINUX ? slashed : slashed.toLowerCase(Locale.ROOT);
  }

  private static String withoutInnerPath(String path) {
    int bundle = path.indexOf(BUNDLE);
    return bundle < 0 ? path : path.substring(0, bundle + BUNDLE.length() - 1);
  }

  private static String libraryName(String path) {
    return LIBRARY_ENDING.matcher(PathNames.last(path)).replaceFirst(".so");
  }
}
