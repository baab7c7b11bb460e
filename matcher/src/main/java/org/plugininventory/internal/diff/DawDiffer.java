package org.plugininventory.internal.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.names.Versions;
import org.plugininventory.model.InstalledDaw;

/** Compares the DAWs of two machines. Several versions of one DAW may be installed side by side. */
final class DawDiffer {
  private DawDiffer() {}

  /** Nothing, if either list is not known. */
  static List<Difference.DawChange> between(
      @Nullable List<InstalledDaw> before, @Nullable List<InstalledDaw> after) {
    if (before == null || after == null) {
      return List.of();
    }
    List<Difference.DawChange> changes = new ArrayList<>();
    Set<String> applications = new TreeSet<>();
    Stream.concat(before.stream(), after.stream())
        .forEach(one -> applications.add(one.application()));
    for (String application : applications) {
      List<InstalledDaw> onlyOld = onlyIn(before, after, application);
      List<InstalledDaw> onlyFresh = onlyIn(after, before, application);
      for (int i = 0; i < Math.max(onlyOld.size(), onlyFresh.size()); i++) {
        changes.add(
            new Difference.DawChange(
                i < onlyOld.size() ? onlyOld.get(i) : null,
                i < onlyFresh.size() ? onlyFresh.get(i) : null));
      }
    }
    return changes;
  }

  /** The application's versions that the others lack, newest first. */
  private static List<InstalledDaw> onlyIn(
      List<InstalledDaw> daws, List<InstalledDaw> others, String application) {
    List<InstalledDaw> theirs =
        others.stream().filter(one -> one.application().equals(application)).toList();
    return daws.stream()
        .filter(one -> one.application().equals(application))
        .filter(one -> theirs.stream().noneMatch(other -> isSame(one, other)))
        .sorted((one, other) -> Versions.compare(one.daw(), other.version(), one.version()))
        .toList();
  }

  /** A version that one side lacks counts as unchanged. */
  private static boolean isSame(InstalledDaw one, InstalledDaw other) {
    return !Versions.isKnown(one.version())
        || !Versions.isKnown(other.version())
        || Versions.compare(one.daw(), one.version(), other.version()) == 0;
  }
}
