package org.plugininventory.internal.transfer.plan;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.platform.MusicEndings;

/**
 * Which files from outside a project may be copied. A session's paths are someone else's input, and
 * may name any file on this computer.
 */
final class OutsideFiles {
  /** What an instrument or device may need, but any program might have. */
  private static final Set<String> OF_ANY_PROGRAM = Set.of("js", "json", "txt", "xml", "inc", "h");

  private OutsideFiles() {}

  /**
   * Goes by the name that the file really has, behind any link.
   *
   * @param namedFrom the real folder of the instrument or device that names it, or null
   */
  static boolean mayBeCopied(Sources.Item file, @Nullable String namedFrom) {
    String ending = MusicEndings.of(Ways.name(file.real()));
    String belowNamer = namedFrom == null ? null : Ways.below(namedFrom, file.real());

    return file.kind() != Sources.Kind.FOLDER
        && (MusicEndings.include(ending)
            || (OF_ANY_PROGRAM.contains(ending)
                && belowNamer != null
                && !("/" + belowNamer).contains("/.")));
  }
}
