package org.plugininventory.internal.installed.waves;

import java.util.List;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.file.FormatReader;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.installed.file.PluginFile;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;

/** Reads a {@code .bundle} in a {@code Plug-Ins V<n>} folder as a hint of what a shell holds. */
public final class WavesProducts implements FormatReader {
  private static final String FOLDER_PREFIX = "plug-ins v";

  @Override
  public boolean isWorthCaching() {
    return false;
  }

  @Override
  public FoundFile read(PluginFile product) {
    DiskFile file = product.file();
    String folder = PathNames.folded(PathNames.last(PathNames.parent(file.path())));
    if (!folder.startsWith(FOLDER_PREFIX) || !file.isFolder()) {
      return product.holding(List.of());
    }
    return product.holding(
        List.of(
            InstalledPlugin.builder(PluginFormat.UNKNOWN, file.stem())
                .vendor("Waves")
                .version(Texts.clean(folder.substring(FOLDER_PREFIX.length())))
                .path(file.path())
                .source(InstalledPlugin.Source.FILE_NAME)
                .role(InstalledPlugin.Role.SHELL_HINT)
                .build()));
  }
}
