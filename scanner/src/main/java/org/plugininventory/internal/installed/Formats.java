package org.plugininventory.internal.installed;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.au.AppReader;
import org.plugininventory.internal.installed.au.ComponentReader;
import org.plugininventory.internal.installed.au.ExtensionReader;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.file.FormatReader;
import org.plugininventory.internal.installed.file.NamedByFile;
import org.plugininventory.internal.installed.jsfx.JsfxReader;
import org.plugininventory.internal.installed.library.LibraryReader;
import org.plugininventory.internal.installed.lv2.Lv2Reader;
import org.plugininventory.internal.installed.vst3.Vst3Reader;
import org.plugininventory.internal.installed.waves.WavesProducts;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.PluginFormat;

/** Says which reader a file is for. A new plugin format is a line here. */
final class Formats {
  private static final String EFFECTS_FOLDER = "/effects/";

  private Formats() {}

  /** The reader for a file or bundle met below a search folder, or null. */
  static @Nullable FormatReader readerOf(DiskFile file, SearchFolder origin) {
    return switch (origin.scope()) {
      case APPS -> file.ending().equals("app") ? new AppReader() : null;
      case SCRIPTS ->
          file.isFolder() ? null : script(below(origin.folder().path(), file), file, origin);
      case PLUGINS, NEIGHBOURS -> byEnding(file, origin);
    };
  }

  private static @Nullable FormatReader byEnding(DiskFile file, SearchFolder origin) {
    return switch (file.ending()) {
      case "vst" -> file.isFolder() || file.isLink() ? new NamedByFile(PluginFormat.VST2) : null;
      case "vst3" -> new Vst3Reader();
      case "component" -> new ComponentReader();
      case "appex" -> new ExtensionReader();
      case "app" -> new AppReader();
      case "clap" -> new NamedByFile(PluginFormat.CLAP);
      case "aaxplugin" -> new NamedByFile(PluginFormat.AAX);
      case "lv2" -> new Lv2Reader();
      case "bundle" -> new WavesProducts();
      case "dll", "so", "dylib" -> file.isFolder() ? null : new LibraryReader();
      case "jsfx", "" -> file.isFolder() ? null : scriptAmongPlugins(file, origin);
      default -> null;
    };
  }

  /** Outside an Effects folder, only its ending makes a file a script. */
  private static @Nullable FormatReader scriptAmongPlugins(DiskFile file, SearchFolder origin) {
    String start = origin.folder().path();
    String path = '/' + below(PathNames.parent(start), file);
    int effects = path.toLowerCase(Locale.ROOT).indexOf(EFFECTS_FOLDER);
    if (effects >= 0 && file.linkFailure() == null) {
      return script(path.substring(effects + EFFECTS_FOLDER.length()), file, origin);
    }
    return file.ending().isEmpty() ? null : script(below(start, file), file, origin);
  }

  private static JsfxReader script(String name, DiskFile file, SearchFolder origin) {
    try {
      return new JsfxReader(
          name, origin.folder().local().resolve(below(origin.folder().path(), file)));
    } catch (InvalidPathException notInThisLocale) {
      return new JsfxReader(name, file.local());
    }
  }

  private static String below(String folder, DiskFile file) {
    String path = file.path();
    if (path.length() <= folder.length()) {
      return file.name();
    }
    String rest = PathNames.slashed(path.substring(folder.length()));
    return rest.startsWith("/") ? rest.substring(1) : rest;
  }

  /** Folders that hold a program's own parts, never plugins. */
  static boolean isClosed(DiskFile folder) {
    return switch (folder.ending()) {
      case "framework", "dsym", "lproj" -> true;
      default -> folder.name().equals(".git") || folder.name().equals("__MACOSX");
    };
  }

  /** A folder named like a bundle, such as {@code Vendor.vst3}, that only holds such bundles. */
  static boolean onlyLooksLikeBundle(DiskFile folder) {
    try {
      if (folder.child("Contents") != null || folder.child(Lv2Reader.MANIFEST) != null) {
        return false;
      }
      return folder.children().stream().anyMatch(entry -> entry.ending().equals(folder.ending()));
    } catch (IOException e) {
      // The bundle's reader meets the same failure, and reports it.
      return false;
    }
  }
}
