package org.plugininventory.internal.installed.bridge;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.disk.Disk;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.io.CodePage;
import org.plugininventory.internal.platform.PathNames;

/**
 * jBridge runs a Windows VST2 in a DAW of the other word size. Its stub is {@code X.64.dll} or
 * {@code X.32.dll}, and a text file of the same name holds the path of the real {@code X.dll}.
 */
final class JBridge {
  private static final Pattern STUB_NAME = Pattern.compile("(.+)\\.(64|32)");

  private JBridge() {}

  /** Null for a plugin that is merely named so. */
  static @Nullable Stub stubOf(DiskFile library) throws IOException {
    Matcher name = STUB_NAME.matcher(library.stem());
    Disk disk = library.disk();
    String folder = PathNames.parent(library.path()) + '/';
    DiskFile text = name.matches() ? disk.locate(folder + library.stem() + ".txt") : null;
    if (text == null) {
      return null;
    }
    String stated =
        CodePage.WESTERN
            .decode(text.bytes())
            .replace("\0", "")
            .replace("\"", "")
            .lines()
            .map(String::strip)
            .filter(line -> PathNames.folded(line).endsWith(".dll"))
            .findFirst()
            .orElse(null);
    DiskFile beside =
        disk.locate(folder + (stated == null ? name.group(1) + ".dll" : PathNames.last(stated)));
    if (stated == null) {
      return beside == null
          ? null
          : new Stub("jBridge", beside.path(), beside, List.of(text.path()), true, name.group(1));
    }
    boolean absolute = stated.matches("(\\w:|[/\\\\]).*");
    // A folder that was copied from a Windows PC has paths that this machine cannot look up.
    boolean reachable =
        !absolute
            || (stated.startsWith("/") == library.path().startsWith("/")
                && !disk.isOnOtherDrive(stated));
    DiskFile real = disk.locate(absolute ? stated : folder + PathNames.slashed(stated));
    real = real == null && !reachable ? beside : real;
    return new Stub("jBridge", stated, real, List.of(text.path()), reachable, name.group(1));
  }
}
