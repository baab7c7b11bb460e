package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.testing.Needs;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.SpecialFiles;

/** Runs the cases of known faults in {@code ../shared/cases/faults} against the whole program. */
class SharedCasesIT {
  @ParameterizedTest
  @ValueSource(strings = {"safe", "files"})
  void everyCaseHolds(String group, @TempDir Path folder) throws IOException, InterruptedException {
    SpecialFiles.assumeUnix();
    String command =
        Run.process().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "))
            .replaceFirst(" '-cp' ", " \\$JAVA_OPTS '-cp' ");
    Path product = folder.resolve("product");
    Files.writeString(product, "#!/bin/sh\nexec " + command + " \"$@\"\n");
    assertThat(product.toFile().setExecutable(true)).isTrue();
    ProcessBuilder cases =
        new ProcessBuilder(
            Needs.program("python3").toString(),
            Places.shared("cases/faults/run").toString(),
            group);
    cases.environment().put("PRODUCT", product.toString());

    Run run = HardeningFixture.finish(cases.redirectErrorStream(true).start());

    assertThat(run.out()).matches("([1-9]\\d*)/\\1 cases hold\\R");
  }
}
