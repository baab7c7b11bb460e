package org.plugininventory.internal.installed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.cache.Cache;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.cache.Codec;
import org.plugininventory.internal.installed.bridge.Bridges;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.installed.file.FormatReader;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.installed.file.PluginFile;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;

/**
 * Keeps what plugin files say of themselves. An entry holds while the bundle has the same names,
 * sizes and times throughout, and each file that was opened has the same stamp.
 */
final class BundleCache {
  /** The names that lead from a bundle to one of its files, and that file's stamp. */
  private record Part(List<String> names, FileStamp stamp) {}

  private record Described(
      long digest, List<Part> opened, @Nullable Part binary, List<InstalledPlugin> plugins) {}

  private static final Codec<Part> PART =
      Codec.of(
          (part, out) -> out.texts(part.names()).value(part.stamp(), Codec.STAMP),
          in -> new Part(in.texts(), in.value(Codec.STAMP)));

  private static final Codec<Cpu> CPU =
      Codec.of((cpu, out) -> out.constant(cpu), in -> in.constant(Cpu.values()));

  /** What a format's reader fills in. The other parts come from the plugin's surroundings. */
  private static final Codec<InstalledPlugin> PLUGIN =
      Codec.of(
          (plugin, out) ->
              out.constant(plugin.format())
                  .text(plugin.name())
                  .text(plugin.id())
                  .text(plugin.vendor())
                  .text(plugin.version())
                  .text(plugin.path())
                  .optionalNumber(plugin.size())
                  .list(plugin.cpus(), CPU)
                  .constant(plugin.builtFor())
                  .constant(plugin.source())
                  .constant(plugin.role())
                  .texts(plugin.replaces())
                  .text(plugin.defect())
                  .text(plugin.doubt()),
          in ->
              InstalledPlugin.builder(in.constant(PluginFormat.values()), in.text())
                  .id(in.optionalText())
                  .vendor(in.optionalText())
                  .version(in.optionalText())
                  .path(in.optionalText())
                  .size(in.optionalNumber())
                  .cpus(in.list(CPU))
                  .builtFor(in.optionalConstant(Os.values()))
                  .source(in.constant(InstalledPlugin.Source.values()))
                  .role(in.constant(InstalledPlugin.Role.values()))
                  .replaces(in.texts())
                  .defect(in.optionalText())
                  .doubt(in.optionalText())
                  .build());

  private static final Codec<Described> DESCRIBED =
      Codec.of(
          (bundle, out) ->
              out.number(bundle.digest())
                  .list(bundle.opened(), PART)
                  .value(bundle.binary(), PART)
                  .list(bundle.plugins(), PLUGIN),
          in -> new Described(in.number(), in.list(PART), in.optional(PART), in.list(PLUGIN)));

  private final Cache<Described> cache;

  BundleCache(Caches caches, String kind, List<Path> scanned) {
    cache = caches.open(kind, scanned, DESCRIBED);
  }

  /** The file's plugins, with what its bridge tells if it has one. */
  FoundFile read(FormatReader format, PluginFile file) throws IOException {
    DiskFile bundle = file.file();
    Long digest = cache.isOn() && format.isWorthCaching() ? bundle.digest() : null;
    if (digest == null) {
      return Bridges.resolve(format.read(file), false);
    }
    String key = bundle.path() + '\n' + bundle.local() + '\n' + file.preferredOs();
    FileStamp stamp = FileStamp.of(bundle.local());
    Described known = cache.get(key, stamp);
    if (known != null && known.digest() == digest && isUnchanged(bundle, known.opened())) {
      Part binary = known.binary();
      return Bridges.resolve(
          new FoundFile(
              bundle, binary == null ? null : at(bundle, binary.names()), known.plugins()),
          true);
    }
    Problems problems = new Problems();
    FoundFile found;
    try {
      found = format.read(new PluginFile(bundle, file.preferredOs(), problems));
    } finally {
      file.problems().addAll(problems);
    }
    FoundFile resolved = Bridges.resolve(found, false);
    if (problems.toList().isEmpty()
        && !bundle.leadsOutside()
        && resolved.plugins().equals(found.plugins())) {
      keep(key, stamp, digest, found);
    }
    return resolved;
  }

  private void keep(String key, FileStamp stamp, long digest, FoundFile found) throws IOException {
    List<Part> opened = new ArrayList<>();
    Part binary = null;
    for (Map.Entry<List<String>, DiskFile> entry : found.file().openedParts().entrySet()) {
      Part part = new Part(entry.getKey(), FileStamp.of(entry.getValue().local()));
      opened.add(part);
      binary = entry.getValue().equals(found.binary()) ? part : binary;
    }
    if (opened.stream().allMatch(part -> cache.trusts(part.stamp()))) {
      cache.put(key, stamp, new Described(digest, opened, binary, found.plugins()));
    }
  }

  private static boolean isUnchanged(DiskFile bundle, List<Part> opened) throws IOException {
    for (Part part : opened) {
      DiskFile file = at(bundle, part.names());
      if (file == null || !FileStamp.of(file.local()).equals(part.stamp())) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable DiskFile at(DiskFile bundle, List<String> names) throws IOException {
    return bundle.child(names.toArray(String[]::new));
  }

  void save() {
    cache.save();
  }
}
