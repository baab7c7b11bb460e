package org.plugininventory.internal.installed.dawlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.installed.file.Shells;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/** A list's entry for one plugin file. */
final class ListedFile {
  /** A plugin as a list describes it. */
  record Plugin(
      @Nullable String id,
      String name,
      @Nullable String vendor,
      @Nullable String version,
      List<String> replaces,
      @Nullable String classIdHash) {}

  /** jBridge puts this before the vendor of each plugin that it runs. */
  private static final String JBRIDGE_MARK = "[jBridge]";

  final Daw daw;
  final String path;
  final Stamp stamp;
  final List<Plugin> plugins = new ArrayList<>();
  boolean shell;

  /** Unknown for the formats whose own files say more than any list. */
  final PluginFormat format;

  /** The DAW tried the file and could not load it. */
  boolean failed;

  ListedFile(Daw daw, String path, Stamp stamp) {
    this.daw = daw;
    this.path = bundleOf(path.strip());
    this.format = formatOf(this.path);
    this.stamp = stamp;
  }

  /** Some lists name the binary inside a bundle. */
  private static String bundleOf(String path) {
    String contents = PathNames.parent(PathNames.parent(path));
    String bundle = PathNames.parent(contents);
    return PathNames.last(contents).equalsIgnoreCase("Contents")
            && formatOf(bundle) != PluginFormat.UNKNOWN
        ? bundle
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

  boolean hasFolder() {
    return !PathNames.parent(path).isEmpty();
  }

  boolean wasLoaded() {
    return shell || !plugins.isEmpty();
  }

  /**
   * The id in this file's format.
   *
   * @param number a VST2's, in decimal, signed or not
   * @param classIdText the class id, which some DAWs also give to a VST2
   */
  @Nullable String id(@Nullable String number, @Nullable String classIdText) {
    String classId = PluginIds.vst3(classIdText);
    if (format != PluginFormat.VST2) {
      return format == PluginFormat.VST3 ? classId : null;
    }
    String id = PluginIds.vst2(Decimals.whole(number));
    return id != null || classId == null ? id : PluginIds.embeddedVst2(classId);
  }

  void add(
      @Nullable String id,
      @Nullable String name,
      @Nullable String vendor,
      @Nullable String version,
      List<String> replaces) {
    String cleanName = Texts.clean(name);
    String maker = Texts.clean(vendor == null ? null : vendor.replace(JBRIDGE_MARK, ""));
    if (cleanName != null) {
      add(new Plugin(Texts.clean(id), cleanName, maker, Texts.clean(version), replaces, null));
    }
  }

  /** Leaves out a shell's entry for itself. */
  void add(Plugin plugin) {
    if (!Shells.isShell(plugin.name())) {
      plugins.add(plugin);
    }
  }
}
