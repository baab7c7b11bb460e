package org.plugininventory.internal.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.platform.AtomicFile;
import org.plugininventory.internal.report.Product;

/**
 * {@code demo}: unpacks the studio that the jar carries into the cache's folder, or a temporary one
 * where that is read-only, and audits it like any other.
 */
final class DemoCommand {
  private DemoCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    Path demo = context.environment().cacheFolder().resolve("demo");
    Cause failure = Attempt.failureOf(() -> unpack(demo));
    if (failure == null) {
      return audit(demo, given, context);
    }
    Path temporary = Attempt.of(() -> Files.createTempDirectory(Product.NAME)).value();
    try {
      if (temporary == null || Attempt.failureOf(() -> unpack(temporary)) != null) {
        throw new AuditException(Messages.text("command.demoNotUnpacked", demo, failure));
      }
      return audit(temporary, given, context);
    } finally {
      FileUtils.deleteQuietly(temporary == null ? null : temporary.toFile());
    }
  }

  private static int audit(Path demo, Arguments given, Context context) throws AuditException {
    AuditRequest request =
        given.request(
            List.of(demo.resolve("sessions")),
            given.machines(List.of(demo.resolve("new-mac.json"))));
    return AuditCommand.report(request.withCache(false), given, context).exitStatus();
  }

  /** The index lists each file after the time at which it was saved, which a jar does not keep. */
  private static void unpack(Path folder) throws IOException {
    for (String line : new String(resource("index.txt"), UTF_8).lines().toList()) {
      String[] timeAndPath = line.split(" ", 2);
      Path file = folder.resolve(timeAndPath[1]);
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      byte[] bytes = resource(timeAndPath[1]);
      // Another run may be reading the demo, so a file that is right is left as it is.
      if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
        AtomicFile.write(
            file,
            draft ->
                Files.setLastModifiedTime(
                    Files.write(draft, bytes), FileTime.from(Instant.parse(timeAndPath[0]))));
      }
    }
  }

  private static byte[] resource(String path) throws IOException {
    return IOUtils.resourceToByteArray("/demo/" + path);
  }
}
