package org.plugininventory.internal.installed.dawlist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/**
 * Reads one list of one DAW. Each kind also has a {@code find}, for its lists of every user and
 * version, which {@link DawLists} calls.
 */
abstract class ListReader {
  record Folder(String path, Set<PluginFormat> formats) {}

  final Daw daw;
  final DiskFile list;

  /** The folders that the DAW searches. */
  final List<Folder> folders = new ArrayList<>();

  final List<ListedFile> files = new ArrayList<>();

  ListReader(Daw daw, DiskFile list) {
    this.daw = daw;
    this.list = list;
  }

  /** Adds what the list says. What was added before a failure is kept. */
  abstract void read() throws IOException, XMLStreamException;

  void addFolder(String path, PluginFormat... formats) {
    if (!path.isBlank()) {
      folders.add(new Folder(path.strip(), Set.of(formats)));
    }
  }

  /** Starts the entry for a file, given by its full path or by its name alone. */
  ListedFile addFile(String path, Stamp stamp) {
    ListedFile file = new ListedFile(daw, path, stamp);
    files.add(file);
    return file;
  }
}
