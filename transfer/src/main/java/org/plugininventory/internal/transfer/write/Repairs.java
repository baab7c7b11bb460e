package org.plugininventory.internal.transfer.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.internal.transfer.plan.RelinkPlan;
import org.plugininventory.internal.transfer.plan.Sources;

/** Carries out a {@link RelinkPlan}. A copy gets its name only once it has been read back. */
public final class Repairs {
  /**
   * What came of one repair.
   *
   * @param failure why no copy was written; null if one was, or if none would differ
   * @param toPoint the paths that a plugin's own state holds, so that the user must point it there
   */
  public record Result(RelinkPlan.Repair repair, @Nullable Cause failure, Set<String> toPoint) {
    public boolean written() {
      return failure == null && toPoint.size() < repair.places().size();
    }
  }

  private Repairs() {}

  public static Result write(RelinkPlan.Repair repair, Originals originals) {
    String mark = Integer.toHexString(repair.target().hashCode());
    Path draft = Path.of(repair.target()).resolveSibling("." + mark + ".relinked" + Journal.DRAFT);
    Result result =
        Attempt.of(() -> write(repair, originals, draft))
            .orElse(failure -> new Result(repair, failure, Set.of()));
    Attempt.failureOf(() -> Files.deleteIfExists(draft));
    return result;
  }

  private static Result write(RelinkPlan.Repair repair, Originals originals, Path draft)
      throws IOException, XMLStreamException {
    Files.deleteIfExists(draft);
    Files.createFile(draft);
    Result made =
        new Result(repair, null, rewrite(originals, repair.source(), repair.places(), draft));
    if (made.written()) {
      // With today's date, an old draft's copy would pass for the newest version.
      Files.setLastModifiedTime(draft, FileTime.from(repair.date()));
      Files.move(draft, Path.of(repair.target())); // Without an option, this replaces no file.
    }
    return made;
  }

  /** Fills the draft, and gives the paths that stayed. */
  static Set<String> rewrite(
      Originals originals, Sources.Item source, Map<String, NewPlace> places, Path draft)
      throws IOException, XMLStreamException {
    FileStamp before = originals.toCopy(source.path()).stamp();
    Originals.Rewriting session = originals.rewriting(source.path(), places);
    try (FileChannel file = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
      session.write(CloseShieldOutputStream.wrap(out));
      out.flush();
      file.force(false);
    }
    if (!before.equals(originals.toCopy(source.path()).stamp())
        || !before.modifiedAt().equals(source.modified())) {
      throw new UnreadableException(Cause.of("collect.changed"));
    }
    return session.readBack(draft);
  }
}
