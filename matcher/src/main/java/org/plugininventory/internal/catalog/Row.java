package org.plugininventory.internal.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginKind;

/**
 * A plugin as some source has it.
 *
 * @param format {@code UNKNOWN} where the row is about the product in any format
 * @param id for a VST3 of which a list keeps only REAPER's hash, {@code #} and that hash
 * @param file the name of its file, without folder and ending
 * @param inShell the file holds other plugins too
 */
record Row(
    PluginFormat format,
    @Nullable String id,
    String name,
    String vendor,
    PluginKind kind,
    @Nullable Category category,
    @Nullable String file,
    boolean inShell,
    Set<Trait> traits,
    List<String> sources) {

  /** The source of what a language model supplied. */
  static final String MODEL_LABELLED = "model";

  static Row of(String[] cells) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (String key : SmallTable.list(cells[9])) {
      traits.add(requireNonNull(Keyed.find(Trait.values(), key)));
    }
    return new Row(
        PluginFormat.named(cells[1]),
        known(cells[2]),
        cells[3],
        cells[4],
        requireNonNullElse(Keyed.find(PluginKind.values(), cells[5]), PluginKind.UNKNOWN),
        Keyed.find(Category.values(), cells[6]),
        known(cells[7]),
        !cells[8].isEmpty(),
        traits,
        SmallTable.list(cells[10]));
  }

  boolean hasIdIn(PluginFormat otherFormat) {
    return format == otherFormat && id != null;
  }

  /** Whether the row has this id, in full or as a hash. */
  boolean hasId(PluginFormat otherFormat, String otherId) {
    return format == otherFormat
        && id != null
        && (id.equals(otherId)
            || (id.startsWith("#") && Keys.id(format, id).equals(Keys.id(format, otherId))));
  }

  static @Nullable String known(String cell) {
    return cell.isEmpty() ? null : cell;
  }
}
