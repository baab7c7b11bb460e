package org.plugininventory.internal.catalog;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.model.PluginKind;

/**
 * What the catalogue knows of one plugin.
 *
 * @param names the names that DAWs list it under
 * @param files the files that hold it and nothing else, without their endings
 * @param shells the files that hold it among others
 * @param byId the product was found by its id, and not only by its name
 */
public record Product(
    String vendor,
    PluginKind kind,
    @Nullable Category category,
    Set<Trait> traits,
    Set<String> names,
    Set<String> files,
    Set<String> shells,
    boolean byId) {
  /** Joins rows of one vendor. The first row that tells a fact wins. */
  static Product of(List<Row> own, List<Row> namesakes, boolean byId) {
    PluginKind kind = PluginKind.UNKNOWN;
    Category category = null;
    for (Row row : Stream.concat(own.stream(), namesakes.stream()).toList()) {
      kind = kind == PluginKind.UNKNOWN ? row.kind() : kind;
      category = category == null ? row.category() : category;
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Set<String> names = new TreeSet<>();
    Set<String> files = new TreeSet<>();
    Set<String> shells = new TreeSet<>();
    for (Row row : own) {
      traits.addAll(row.traits());
      names.add(row.name());
      if (row.file() != null) {
        (row.inShell() ? shells : files).add(row.file());
      }
    }
    for (Row row : namesakes) {
      if (row.id() == null) {
        traits.addAll(row.traits());
        Stream.ofNullable(row.inShell() ? null : row.file()).forEach(files::add);
      }
    }
    return new Product(own.get(0).vendor(), kind, category, traits, names, files, shells, byId);
  }
}
