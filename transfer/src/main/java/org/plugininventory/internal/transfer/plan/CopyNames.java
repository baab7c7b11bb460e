package org.plugininventory.internal.transfer.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.platform.TargetNames;

/** Hands out paths in a copy that every system and exFAT can hold, and that differ in any case. */
final class CopyNames {
  private static final int NAME_BYTES = 240;

  private final Set<String> taken = new HashSet<>();
  private final Set<String> made = new HashSet<>(Set.of("."));
  private final Map<String, String> folders = new HashMap<>();

  /** The folder that stands for this one. The same path always gives the same folder. */
  String folder(String parent, String below) {
    String path = parent;
    for (String name : PathNames.normalized(below)) {
      String above = path;
      path = folders.computeIfAbsent(above + "\0" + name, key -> fresh(above, name, false));
      made.add(path);
    }
    return path;
  }

  /** A new file at this path or, if that is taken or not allowed, under a name like it. */
  String file(String parent, String below) {
    return fresh(folder(parent, Ways.parent(below)), Ways.name(below), true);
  }

  /** A new folder. */
  String freshFolder(String parent, String name) {
    String folder = fresh(parent, name, true);
    made.add(folder);
    return folder;
  }

  /** As {@link #file}, for a path in the copy that may lead through folders that it already has. */
  String fileAt(String target) {
    String known = Ways.parent(target);
    while (!made.contains(known)) {
      known = Ways.parent(known);
    }
    return file(known, known.equals(".") ? target : requireNonNull(Ways.below(known, target)));
  }

  /** Whether a file could have just this name. */
  boolean isFree(String folder, String name) {
    return allowed(name).equals(name) && !taken.contains(PathNames.folded(Ways.join(folder, name)));
  }

  private String fresh(String folder, String wanted, boolean hasEnding) {
    String name = allowed(wanted);
    String path = Ways.join(folder, name);
    for (int number = 2; !taken.add(PathNames.folded(path)); number++) {
      path = Ways.join(folder, hasEnding ? numbered(name, number) : name + " (" + number + ")");
    }
    return path;
  }

  static String numbered(String name, int number) {
    String stem = Ways.stem(name);
    return stem + " (" + number + ")" + name.substring(stem.length());
  }

  private static String allowed(String wanted) {
    String name =
        TargetNames.fitsWindows(wanted)
            ? wanted
            : wanted.replaceAll("[<>:\"|?*/\\\\\\x00-\\x1F]|[. ]$", "_");
    name = TargetNames.fitsWindows(name) && !name.isEmpty() ? name : "_" + name;
    while (name.length() * 3 > NAME_BYTES && name.getBytes(UTF_8).length > NAME_BYTES) {
      int end = name.lastIndexOf('.') > name.length() / 2 ? name.lastIndexOf('.') : name.length();
      name = name.substring(0, name.offsetByCodePoints(end, -1)) + name.substring(end);
    }
    return name;
  }
}
