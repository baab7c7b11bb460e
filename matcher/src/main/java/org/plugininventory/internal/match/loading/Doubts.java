package org.plugininventory.internal.match.loading;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match.Cause;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginRef;

/** Why a session may not get a plugin that is installed and can load. */
public final class Doubts {
  private static final String FLATPAK_APP = "/flatpak/app/";
  private static final String FLATPAK_PLUGIN = "/flatpak/runtime/";

  /** A shell's file name tells the generation of Waves' plugins: WaveShell1-VST3 14.12. */
  private static final Pattern WAVES_GENERATION =
      Pattern.compile(
          "(?i)waveshell\\d*[-_ ]+(?:vst3?|au|aax)(?:[-_ ]ara)?[-_ ]+(\\d{1,2})(?!\\d).*");

  private Doubts() {}

  /** The first doubt that holds, or null. */
  public static @Nullable Loading about(
      PluginRef wanted, InstalledPlugin found, Daw daw, Target target) {
    String path = found.path();
    if (path != null && !target.otherOs()) {
      if (isInFolderOfOtherDaw(wanted, found, daw)) {
        return Loading.doubtful(Cause.FOLDER_OF_OTHER_DAW, "loading.unsearchedFolder", daw.title());
      }
      if (isAcrossFlatpak(path, DawSupport.installed(daw, target))) {
        return Loading.doubtful(Cause.ACROSS_FLATPAK, "loading.flatpak");
      }
    }
    int saved = wavesGeneration(wanted.fileName());
    int installed = saved == 0 ? 0 : wavesGeneration(requireNonNullElse(path, found.name()));
    if (installed > 0 && installed < saved) {
      return Loading.doubtful(Cause.NEWER_WAVES_SHELL, "loading.olderWaves", saved, installed);
    }
    return path == null ? null : SavedPaths.doubt(wanted, found, path, target);
  }

  /** An export names no DAW, and a host that saves a plugin's path needs no search folder. */
  private static boolean isInFolderOfOtherDaw(PluginRef wanted, InstalledPlugin found, Daw daw) {
    boolean searches =
        daw != Daw.DAWPROJECT && wanted.onlyPath() == null && wanted.savedFile() == null;
    return searches && !found.searchedOnlyBy().isEmpty() && !found.searchedOnlyBy().contains(daw);
  }

  private static boolean isAcrossFlatpak(String path, List<InstalledDaw> daws) {
    Predicate<InstalledDaw> isFlatpak =
        daw -> daw.path() != null && daw.path().contains(FLATPAK_APP);
    return !daws.isEmpty()
        && (path.contains(FLATPAK_PLUGIN)
            ? daws.stream().noneMatch(isFlatpak)
            : path.startsWith("/usr/") && daws.stream().allMatch(isFlatpak));
  }

  /** Zero if the file is no shell of Waves. */
  private static int wavesGeneration(@Nullable String path) {
    Matcher name = WAVES_GENERATION.matcher(path == null ? "" : PathNames.last(path));
    return name.matches() ? Integer.parseInt(name.group(1)) : 0;
  }
}
