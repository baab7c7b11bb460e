package org.plugininventory.internal.installed.library;

import java.util.Set;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.file.FormatReader;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.installed.file.Inspection;
import org.plugininventory.internal.installed.file.PluginFile;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.PluginFormat;

/** Reads a {@code .dll}, {@code .so} or {@code .dylib}. */
public final class LibraryReader implements FormatReader {
  private static final String LADSPA_ENTRY = "ladspa_descriptor";
  private static final String VST3_ENTRY = "GetPluginFactory";
  private static final Set<String> ENTRIES =
      Set.of("VSTPluginMain", "main", "main_macho", "main_plugin", LADSPA_ENTRY, VST3_ENTRY);

  @Override
  public FoundFile read(PluginFile file) {
    Inspection library = file.inspectLibrary(file.file(), ENTRIES);
    Set<String> exports = library.exports();
    if (exports == null) {
      boolean ladspa = PathNames.folded(file.file().path()).contains("ladspa");
      return library.asOnePlugin(ladspa ? PluginFormat.LADSPA : PluginFormat.VST2);
    }
    if (exports.equals(Set.of(VST3_ENTRY)) && isUnpackedVst3(file.file())) {
      return library.withDefect(unpackedHint(file.file())).asOnePlugin(PluginFormat.VST3);
    }
    return library.holding(
        exports.stream()
            .filter(name -> !name.equals(VST3_ENTRY))
            .map(name -> name.equals(LADSPA_ENTRY) ? PluginFormat.LADSPA : PluginFormat.VST2)
            .distinct()
            .sorted()
            .map(format -> library.byFileName(format).build())
            .toList());
  }

  /**
   * A {@code .dll} with that entry point is often the core of a VST3 that is installed elsewhere.
   */
  private static boolean isUnpackedVst3(DiskFile library) {
    return library.ending().equals("so");
  }

  private static String unpackedHint(DiskFile library) {
    String folder = PathNames.last(PathNames.parent(library.path()));
    return Messages.text(
        "installed.unpackedVst3",
        library.stem(),
        folder.endsWith("-linux") ? folder : "x86_64-linux",
        library.name());
  }
}
