package org.plugininventory.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.reader.SessionReader;

/** The sessions that we made for each reader, below testdata/samples. */
public final class Samples {
  private Samples() {}

  /** The files that hold the sessions which this reader claims in its own folder of samples. */
  public static List<Path> of(SessionReader reader) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> samples = Files.list(Places.testdata("samples/" + Reading.keyOf(reader)))) {
      for (Path sample : samples.sorted().toList()) {
        String name = sample.getFileName().toString().toLowerCase(Locale.ROOT);
        if (Files.isDirectory(sample)) {
          reader
              .claimFolder(Location.of(sample), name)
              .forEach(session -> files.add(session.data()));
        } else if (reader.claimFile(sample, name) != null) {
          files.add(sample);
        }
      }
    }
    return files;
  }
}
