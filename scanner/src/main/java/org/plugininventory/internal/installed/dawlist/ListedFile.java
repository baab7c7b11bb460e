package org.plugininventory.internal.installed.dawlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.installed.file.Shells;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/** A list's entry for one plugin file. */
final class ListedFile {
  /** jBridge puts this before the vendor of each plugin that it runs. */
  private static final String JBRIDGE_MARK = "[jBridge]";

  private final String path;
  private final Stamp stamp;
  private final List<ListedPlugin> plugins = new ArrayList<>();
  private boolean shell;
  private @Nullable Daw failedIn;

  ListedFile(String path, Stamp stamp) {
    this.path = bundleOf(path.strip());
    this.stamp = stamp;
  }

  /** Some lists name the binary inside a bundle. */
  private static String bundleOf(String path) {
    String contents = PathNames.parent(PathNames.parent(path));
    return PathNames.last(contents).equalsIgnoreCase("Contents")
            && formatOf(PathNames.parent(contents)) != PluginFormat.UNKNOWN
        ? PathNames.parent(contents)
        : path;
  }

  private static PluginFormat formatOf(String path) {
    return switch (path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "dll", "vst", "so", "dylib" -> PluginFormat.VST2;
      case "vst3" -> PluginFormat.VST3;
      case "clap" -> PluginFormat.CLAP;
      default -> PluginFormat.UNKNOWN;
    };
  }

  String path() {
    return path;
  }

  boolean hasFolder() {
    return !PathNames.parent(path).isEmpty();
  }

  /** Unknown for the formats whose own files say more than any list. */
  PluginFormat format() {
    return formatOf(path);
  }

  Stamp stamp() {
    return stamp;
  }

  List<ListedPlugin> plugins() {
    return plugins;
  }

  boolean isShell() {
    return shell;
  }

  void markShell() {
    shell = true;
  }

  /** The DAW whose list this is, if it tried the file and could not load it. */
  @Nullable Daw failedIn() {
    return failedIn;
  }

  void markFailed(Daw daw) {
    failedIn = daw;
  }

  /** The id in this file's format, from the class id that some DAWs also give to a VST2. */
  @Nullable String idFromClassId(@Nullable String text) {
    String classId = PluginIds.vst3(text);
    if (classId == null || format() == PluginFormat.VST3) {
      return classId;
    }
    return format() == PluginFormat.VST2 ? PluginIds.embeddedVst2(classId) : null;
  }

  void add(
      @Nullable String id,
      @Nullable String name,
      @Nullable String vendor,
      @Nullable String version,
      List<String> replaces) {
    String cleanName = Texts.clean(name);
    if (cleanName != null) {
      add(
          new ListedPlugin(
              Texts.clean(id),
              cleanName,
              Texts.clean(vendor == null ? null : vendor.replace(JBRIDGE_MARK, "")),
              Texts.clean(version),
              replaces,
              null));
    }
  }

  /** Leaves out a shell's entry for itself. */
  void add(ListedPlugin plugin) {
    if (!Shells.isShell(plugin.name())) {
      plugins.add(plugin);
    }
  }
}
