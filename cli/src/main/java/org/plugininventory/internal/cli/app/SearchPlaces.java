package org.plugininventory.internal.cli.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.plugininventory.internal.media.MediaSearch;

/**
 * Further folders and drives in which every job looks for files that have moved.
 *
 * @param added those that the user has added, ticked or not
 */
record SearchPlaces(List<Path> added, List<Path> ticked) {
  /** These places as a job's form has changed them. A form that does not ask changes nothing. */
  SearchPlaces changedBy(Form form) {
    if (form.get("asksSearch").isEmpty()) {
      return this;
    }
    List<Path> dropped = form.paths("dropSearch");
    List<Path> picked = form.paths("pickedSearch");
    return new SearchPlaces(
        Folders.without(Folders.union(added, picked), dropped),
        Folders.without(Folders.union(form.paths("search"), picked), dropped));
  }

  /** A drive that is not connected is passed over, and its files stay missing. */
  MediaSearch search() {
    return new MediaSearch(ticked.stream().filter(Files::exists).toList(), List.of(), null);
  }
}
