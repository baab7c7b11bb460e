package org.plugininventory.internal.installed.bridge;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.installed.binary.Binary;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;

/**
 * yabridge runs Windows plugins on Linux. Its stub loads the Windows file of its own name: {@code
 * X.dll} beside {@code X.so}, {@code X.clap-win} beside {@code X.clap}, and in a VST3 bundle {@code
 * Contents/x86_64-win/X.vst3}. Its installer makes those files links into a Wine prefix.
 */
final class Yabridge {
  static final String NAME = "yabridge";

  private static final Pattern OWN_FOLDER = Pattern.compile("/\\.(vst3?|clap)/yabridge/");

  /** Stubs of yabridge 4 and later export this. */
  private static final String VERSION_EXPORT = "yabridge_version";

  private Yabridge() {}

  /** Null for a native plugin, even one that comes with its Windows build beside it. */
  static @Nullable Stub stubOf(FoundFile found, boolean knownPlain) {
    DiskFile binary = found.binary();
    InstalledPlugin plugin = found.plugins().get(0);
    if (binary == null || plugin.builtFor() != Os.LINUX) {
      return null;
    }
    String folder = PathNames.parent(binary.path());
    List<String> candidates =
        switch (plugin.format()) {
          case VST2 -> List.of(folder + '/' + binary.stem() + ".dll");
          case CLAP -> List.of(folder + '/' + binary.stem() + ".clap-win");
          case VST3 ->
              Stream.of("/x86_64-win/", "/x86-win/")
                  .map(cpu -> PathNames.parent(folder) + cpu + binary.stem() + ".vst3")
                  .toList();
          default -> List.of();
        };
    if (candidates.isEmpty()) {
      return null;
    }
    DiskFile real =
        candidates.stream()
            .flatMap(path -> Stream.ofNullable(binary.disk().locate(path)))
            .min(Comparator.comparing(file -> file.linkFailure() != null))
            .orElseGet(() -> besideLinkTarget(binary, candidates.get(0)));
    boolean isStub =
        OWN_FOLDER.matcher(binary.path()).find()
            || (real != null && real.isLink() && !binary.isLink())
            || (!knownPlain && exportsVersion(binary));
    return isStub ? new Stub(NAME, candidates.get(0), real, List.of(), true, null) : null;
  }

  /** A link to a stub also works if the Windows file lies beside the stub itself. */
  private static @Nullable DiskFile besideLinkTarget(DiskFile binary, String wanted) {
    String target = binary.disk().pathOf(binary.local());
    int dot = target.lastIndexOf('.');
    return binary.isLink() && dot > 0
        ? binary.disk().locate(target.substring(0, dot + 1) + PathNames.extension(wanted))
        : null;
  }

  private static boolean exportsVersion(DiskFile binary) {
    // The file's own reader has reported any damage.
    Binary read = Attempt.of(() -> Binary.read(binary, Set.of(VERSION_EXPORT))).value();
    return read != null && read.exports() != null && !read.exports().isEmpty();
  }
}
