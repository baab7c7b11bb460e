package org.plugininventory.internal.snapshot;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Usage;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.InstalledPlugin.Role;
import org.plugininventory.model.InstalledPlugin.Source;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;

/** Reads the entries of {@code installed}. Only the format and the name must be there. */
final class StoredPlugins {

  private static final Pattern VST2_ID = Pattern.compile("\\p{XDigit}{8}");

  private StoredPlugins() {}

  static InstalledPlugin installed(JsonValue item) {
    String formatName = item.required("format").textOrEmpty();
    PluginFormat format = PluginFormat.named(formatName);
    String name = item.required("name").textOrEmpty();
    String id = id(format, item.optional("id"));
    String vendor = item.optional("vendor").text();
    Source likely = id == null && vendor == null ? Source.FILE_NAME : Source.METADATA;
    item.optional("usage").keyed(Usage.values());
    return InstalledPlugin.builder(format, name)
        .formatName(format == PluginFormat.UNKNOWN ? formatName : format.name())
        .id(id)
        .vendor(vendor)
        .version(item.optional("version").text())
        .path(item.optional("path").text())
        .size(item.optional("size").count())
        .cpus(item.optional("cpus").texts().stream().map(StoredPlugins::cpu).toList())
        .builtFor(item.optional("builtFor").keyed(Os.values()))
        .source(requireNonNullElse(item.optional("source").keyed(Source.values()), likely))
        .role(requireNonNullElse(item.optional("role").keyed(Role.values()), Role.PLUGIN))
        .replaces(item.optional("replaces").texts())
        .formerIds(item.optional("formerIds").texts())
        .classIdHash(item.optional("classIdHash").text())
        .bundledWith(Keyed.find(Daw.values(), item.optional("bundledWith").textOrEmpty()))
        .defect(item.optional("defect").text())
        .doubt(item.optional("doubt").text())
        .moveTo(item.optional("moveTo").text())
        .bridge(item.optional("bridge").text())
        .companionPaths(item.optional("companionPaths").texts())
        .linkedFrom(item.optional("linkedFrom").text())
        .searchedOnlyBy(
            item.optional("searchedOnlyBy").texts().stream()
                .flatMap(key -> Stream.ofNullable(Keyed.find(Daw.values(), key)))
                .toList())
        .build();
  }

  /** The id in its canonical spelling. One that has none is kept, and so matches nothing. */
  static @Nullable String id(PluginFormat format, JsonValue field) {
    String id = field.text();
    if (id == null || id.isEmpty() || id.equals("-")) {
      return null;
    }
    if (format == PluginFormat.VST2) {
      if (!VST2_ID.matcher(id).matches()) {
        field.warning(Messages.text("mistake.vst2Id"));
      }
      return id.toUpperCase(Locale.ROOT);
    }
    if (format == PluginFormat.VST3) {
      String canonical = PluginIds.vst3(id);
      if (canonical != null) {
        return canonical;
      }
      field.warning(Messages.text("mistake.vst3Id"));
    }
    return id;
  }

  private static Cpu cpu(String key) {
    return switch (key.toLowerCase(Locale.ROOT)) {
      case "i386", "i686" -> Cpu.X86;
      case "x64", "amd64" -> Cpu.X86_64;
      case "aarch64" -> Cpu.ARM64;
      default -> Objects.requireNonNullElse(Keyed.find(Cpu.values(), key), Cpu.OTHER);
    };
  }
}
