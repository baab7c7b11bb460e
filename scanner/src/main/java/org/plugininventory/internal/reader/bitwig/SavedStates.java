package org.plugininventory.internal.reader.bitwig;

import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.reader.state.PluginState;

/**
 * The zip of the plugins' states that follows the tree. It is opened when one is first asked for.
 */
final class SavedStates {
  private final Input file;
  private final long start;

  /** The zip's bytes. They are read once, even if the zip is damaged and does not open. */
  private @Nullable Input packed;

  private @Nullable Archive zip;

  /** {@code start} is 0 in a file without states. */
  SavedStates(Input file, long start) {
    this.file = file;
    this.start = start;
  }

  PluginState named(@Nullable String name) {
    if (start == 0 || name == null) {
      return PluginState.NONE;
    }
    return limit -> {
      if (packed == null) {
        packed = Input.of(file.bytesAt(start, file.size() - start));
        file.closeWithThis(packed);
      }
      if (zip == null) {
        zip = Archive.of(packed);
      }
      return PluginState.in(zip, "plugin-states/" + name).head(limit);
    };
  }
}
