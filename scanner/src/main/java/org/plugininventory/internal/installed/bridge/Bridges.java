package org.plugininventory.internal.installed.bridge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.model.InstalledPlugin;

/** Makes one plugin of a bridge's stub and the real plugin that it loads. */
public final class Bridges {
  private Bridges() {}

  /**
   * If the file is a stub, marks its plugins with the bridge and the files that they need.
   *
   * @param knownPlain its binary is known to export nothing of a bridge
   */
  public static FoundFile resolve(FoundFile found, boolean knownPlain) throws IOException {
    if (found.plugins().isEmpty()) {
      return found;
    }
    Stub stub =
        found.file().ending().equals("dll")
            ? JBridge.stubOf(found.file())
            : Yabridge.stubOf(found, knownPlain);
    return stub == null ? found : found.with(stub::applyTo);
  }

  /** All the plugins, without those halves of a pair that the other half stands for. */
  public static List<InstalledPlugin> joinPairs(List<FoundFile> files) {
    List<InstalledPlugin> all = files.stream().flatMap(found -> found.plugins().stream()).toList();
    if (all.stream().allMatch(plugin -> plugin.companionPaths().isEmpty())) {
      return all;
    }
    Map<String, FoundFile> byPath = new HashMap<>();
    files.forEach(found -> pathsOf(found).forEach(path -> byPath.put(path, found)));
    Set<FoundFile> absorbed = Collections.newSetFromMap(new IdentityHashMap<>());
    List<FoundFile> joined = new ArrayList<>();
    for (FoundFile found : files) {
      List<FoundFile> halves =
          found.plugins().stream()
              .flatMap(plugin -> plugin.companionPaths().stream())
              .flatMap(path -> Stream.ofNullable(byPath.get(path)))
              .filter(half -> half.plugins().stream().allMatch(plugin -> plugin.bridge() == null))
              .distinct()
              .toList();
      absorbed.addAll(halves);
      joined.add(halves.isEmpty() ? found : found.with(stub -> join(stub, halves.get(0))));
    }
    joined.removeIf(absorbed::contains);
    return joined.stream().flatMap(found -> found.plugins().stream()).toList();
  }

  private static Stream<String> pathsOf(FoundFile found) {
    return Stream.concat(
        Stream.of(found.file().path()),
        Stream.ofNullable(found.binary()).map(binary -> binary.disk().pathOf(binary.local())));
  }

  /** The real plugin may tell what the stub does not, and may load where the stub does not. */
  private static InstalledPlugin join(InstalledPlugin stub, FoundFile half) {
    InstalledPlugin real = half.plugins().get(0);
    InstalledPlugin.Builder pair =
        stub.toBuilder()
            .vendor(Texts.first(real.vendor(), stub.vendor()))
            .version(Texts.first(real.version(), stub.version()))
            .companionPaths(
                Stream.concat(stub.companionPaths().stream(), Stream.of(half.file().path()))
                    .distinct()
                    .toList());
    if (stub.id() == null && real.id() != null && half.plugins().size() == 1) {
      pair.id(real.id()).name(real.name()).source(real.source());
    }
    if (real.builtFor() == stub.builtFor()) {
      pair.cpus(
          Stream.concat(stub.cpus().stream(), real.cpus().stream()).distinct().sorted().toList());
    }
    return pair.build();
  }
}
