package org.plugininventory.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Shop;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.given.InputError;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Vendor;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginKind;

/** Reads a user's catalogue: a table with a header row, as a spreadsheet saves it. */
public final class OwnRowsParser {
  public record Result(OwnRows rows, int count, List<InputError> errors) {}

  private static final List<String> COLUMNS =
      List.of(
          "vendor",
          "name",
          "format",
          "id",
          "kind",
          "file",
          "status",
          "site",
          "installer",
          "licences");
  private static final Pattern HEADER =
      Pattern.compile("(?im)^(?:[^\\r\\n]*([,;\\t|]))?[ \"]*vendor[ \"]*(?:([,;\\t|])|$)");
  static final Pattern HTTPS =
      Pattern.compile("https://[\\w-]+\\.[\\w.-]++(?::\\d+)?(?:[/?#][\\w.~:/?#!$&+,;=%-]*)?");

  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Shop> shops = new HashMap<>();
  private final List<InputError> errors = new ArrayList<>();
  private int count;
  private int line;

  private OwnRowsParser() {}

  public static Result parse(String text) {
    OwnRowsParser parser = new OwnRowsParser();
    Matcher header = HEADER.matcher(text);
    if (header.find()) {
      String separator =
          requireNonNullElse(header.group(1), requireNonNullElse(header.group(2), ","));
      parser.table(
          text.substring(header.start()),
          separator,
          (int) text.substring(0, header.start()).lines().count());
    } else {
      parser.errors.add(
          InputError.ofFile(Messages.text("mistake.noHeader", String.join(", ", COLUMNS))));
    }
    return new Result(
        new OwnRows(parser.rows, parser.shops), parser.count, List.copyOf(parser.errors));
  }

  private void table(String text, String separator, int linesAbove) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser table = CSVParser.parse(text, format)) {
      List<String> header = null;
      for (CSVRecord record : table) {
        line = linesAbove + (int) table.getCurrentLineNumber();
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00A0', ' ').strip()).toList();
        List<String> folded =
            cells.stream().map(cell -> Word.fold(cell).replace("licenses", "licences")).toList();
        if (header == null) {
          header = folded;
          header(header);
        } else if (!folded.equals(header)
            && !String.join("", cells).isEmpty()
            && !cells.get(0).startsWith("#")) {
          row(header, cells);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      errors.add(new InputError(line + 1, "", Messages.text("mistake.openQuote"), true));
    }
  }

  private void header(List<String> names) {
    for (String name : new LinkedHashSet<>(names)) {
      if (!name.isEmpty() && !COLUMNS.contains(name)) {
        String cause = Messages.text("mistake.unusedColumn", String.join(", ", COLUMNS));
        errors.add(new InputError(line, name, cause, false));
      } else if (!name.isEmpty() && names.indexOf(name) != names.lastIndexOf(name)) {
        error(name, Messages.text("mistake.columnTwice"));
      }
    }
  }

  private void row(List<String> header, List<String> values) {
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).length() > Limits.NAME_CHARS) {
        error("", Messages.text("mistake.longCell", Limits.NAME_CHARS));
        return;
      }
      if (i >= header.size() && !values.get(i).isEmpty()) {
        error("", Messages.text("mistake.tooManyCells"));
        return;
      }
      if (!values.get(i).isEmpty()) {
        cells.put(header.get(i), values.get(i));
      }
    }
    Vendor vendor = Vendors.named(cells.get("vendor"));
    if (vendor == null) {
      error("vendor", Messages.text("mistake.noVendor"));
      return;
    }
    String site = cells.get("site");
    if (site != null && !HTTPS.matcher(site).matches()) {
      error("site", Messages.text("mistake.notHttps", site));
      return;
    }
    count++;
    shops.merge(
        vendor.key(), new Shop(site, cells.get("installer"), cells.get("licences")), OwnRows::over);
    String name = cells.get("name");
    if (name != null) {
      plugin(name, vendor, cells);
    } else if (Stream.of("format", "id", "kind", "file", "status").anyMatch(cells::containsKey)) {
      error("name", Messages.text("mistake.noName"));
    }
  }

  private void plugin(String name, Vendor vendor, Map<String, String> cells) {
    String formatName = cells.getOrDefault("format", "");
    PluginFormat format = PluginFormat.named(formatName);
    if (format == PluginFormat.UNKNOWN && (!formatName.isEmpty() || cells.containsKey("id"))) {
      error("format", Messages.text("mistake.notAFormat", formatName));
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (String word : cells.getOrDefault("status", "").split("[ ,;]+", -1)) {
      Optional.ofNullable(choice("status", Trait.values(), word)).ifPresent(traits::add);
    }
    PluginKind kind = choice("kind", PluginKind.values(), cells.getOrDefault("kind", ""));
    String file = cells.get("file");
    rows.add(
        new Row(
            format,
            id(format, cells.get("id")),
            name,
            vendor.name(),
            requireNonNullElse(kind, PluginKind.UNKNOWN),
            null,
            file == null ? null : ProductName.stemOf(file),
            false,
            traits,
            List.of()));
  }

  private @Nullable String id(PluginFormat format, @Nullable String written) {
    if (written == null || (format != PluginFormat.VST2 && format != PluginFormat.VST3)) {
      return written;
    }
    String id =
        format == PluginFormat.VST3
            ? PluginIds.vst3(written)
            : written.matches("\\p{XDigit}{8}") ? written.toUpperCase(Locale.ROOT) : null;
    if (id == null) {
      error("id", Messages.text("mistake.notHex", written, (format == PluginFormat.VST3 ? 32 : 8)));
    }
    return id;
  }

  private <T extends Keyed> @Nullable T choice(String column, T[] values, String word) {
    T value = Keyed.find(values, word);
    if (value == null && !word.isEmpty()) {
      error(column, InputError.notOneOf(word, values));
    }
    return value;
  }

  private void error(String column, String cause) {
    errors.add(new InputError(line, column, cause, true));
  }
}
