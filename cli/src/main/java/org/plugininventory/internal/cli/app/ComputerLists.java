package org.plugininventory.internal.cli.app;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.given.InputError;
import org.plugininventory.internal.platform.AtomicFile;
import org.plugininventory.internal.snapshot.StoredFile;

/**
 * The snapshots of other computers that the user has opened. Pages name one by one of the {@link
 * #names}, never by a path.
 */
record ComputerLists(Path folder) {
  private static final String ENDING = ".json";
  private static final int NAME_CHARS = 60;
  private static final int CAUSE_CHARS = 140;

  List<String> names() {
    return Stream.of(requireNonNullElse(folder.toFile().list(), new String[0]))
        .filter(name -> name.endsWith(ENDING) && !name.startsWith("."))
        .map(name -> StoredFile.nameOf(Path.of(name)))
        .sorted()
        .toList();
  }

  Path file(String name) {
    if (!names().contains(name)) {
      throw new Refusal(404, "app.listGone");
    }
    return folder.resolve(name + ENDING);
  }

  /**
   * Keeps a copy of a file that is a snapshot, and returns its name. It replaces only a list of
   * that name that is known to be of the same computer.
   */
  String add(String fileName, byte[] bytes, String ownId) throws IOException {
    String plain =
        fileName
            .replaceFirst("(?i)( ?\\(\\d+\\))?\\.json$", "")
            .replaceAll("[^\\p{L}\\p{N}_-]+", " ")
            .strip();
    String wanted =
        plain.isEmpty()
            ? Messages.text("app.otherComputer")
            : Normalizer.normalize(StringUtils.left(plain, NAME_CHARS), Normalizer.Form.NFC);
    Path draft = Files.createTempFile(Files.createDirectories(folder), ".opened", ENDING);
    try {
      Files.write(draft, bytes);
      StoredFile list = StoredFile.read(draft);
      Optional<InputError> error = list.errors().stream().filter(InputError::fatal).findFirst();
      if (error.isPresent()) {
        String cause =
            StringUtils.abbreviate(error.get().describe(Path.of(wanted)), "…", CAUSE_CHARS);
        throw new Refusal(422, "app.notAList", cause);
      }
      if (ownId.equals(list.target().machine().id())) {
        throw new Refusal(422, "app.ownList");
      }
      String name = wanted;
      for (int number = 2; isAnothers(folder.resolve(name + ENDING), list, draft); number++) {
        name = wanted + " " + number;
      }
      AtomicFile.write(folder.resolve(name + ENDING), kept -> Files.write(kept, bytes));
      return name;
    } finally {
      Files.delete(draft);
    }
  }

  private static boolean isAnothers(Path kept, StoredFile list, Path draft) throws IOException {
    String id = list.target().machine().id();
    return Files.exists(kept)
        && Files.mismatch(kept, draft) >= 0
        && (id == null || !id.equals(StoredFile.read(kept).target().machine().id()));
  }

  void forget(String name) throws IOException {
    Files.delete(file(name));
  }
}
