package org.plugininventory.internal.reader.state;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.model.MediaRef;

/** The saved state of one plugin instance. Nothing is read until it is asked for. */
public interface PluginState {
  PluginState NONE = limit -> new byte[0];

  /** The first bytes, with whatever header the DAW puts before the plugin's own. */
  byte[] head(int limit) throws IOException;

  /** The files that the host noted as the plugin saved, as hosts do for an LV2. */
  default List<MediaRef> recordedFiles() throws IOException {
    return List.of();
  }

  default PluginState with(List<MediaRef> files) {
    PluginState bytes = this;
    return new PluginState() {
      @Override
      public byte[] head(int limit) throws IOException {
        return bytes.head(limit);
      }

      @Override
      public List<MediaRef> recordedFiles() {
        return files;
      }
    };
  }

  static PluginState in(Archive archive, @Nullable String entryName) {
    return limit -> {
      Archive.Entry entry = entryName == null ? null : archive.entry(entryName);
      return entry == null ? new byte[0] : archive.head(entry, limit);
    };
  }

  /** A range of a file. The cursor is put back afterwards. */
  static PluginState in(Cursor in, long start, long length) {
    return limit -> {
      long before = in.position();
      try {
        return in.seek(start).block((int) Math.min(length, limit));
      } finally {
        in.seek(before);
      }
    };
  }
}
