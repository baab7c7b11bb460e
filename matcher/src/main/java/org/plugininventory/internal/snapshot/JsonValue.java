package org.plugininventory.internal.snapshot;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.given.InputError;
import org.plugininventory.model.Keyed;

/** A JSON value that knows its place, and notes an error when it is not what is asked of it. */
final class JsonValue {
  private final @Nullable Object value;
  private final Supplier<String> place;
  private final int line;
  private final InputErrors errors;

  record Members(Map<String, JsonValue> byName) {}

  record Items(List<JsonValue> all) {}

  JsonValue(@Nullable Object value, Supplier<String> place, int line, InputErrors errors) {
    this.value = value;
    this.place = place;
    this.line = line;
    this.errors = errors;
  }

  JsonValue optional(String name) {
    JsonValue field = value instanceof Members fields ? fields.byName().get(name) : null;
    return field != null
        ? field
        : new JsonValue(null, () -> place.get() + "." + name, line, errors);
  }

  JsonValue required(String name) {
    JsonValue field = optional(name);
    if (field.value == null && value instanceof Members) {
      field.error(Messages.text("mistake.missing"));
    }
    return field;
  }

  boolean isPresent() {
    return value != null;
  }

  @Nullable Instant time() {
    String text = text();
    try {
      return text == null ? null : Instant.parse(text);
    } catch (DateTimeParseException e) {
      warning(Messages.text("mistake.time"));
      return null;
    }
  }

  boolean isObject() {
    if (!(value instanceof Members)) {
      error(Messages.text("mistake.object"));
    }
    return value instanceof Members;
  }

  List<JsonValue> items() {
    Items items = as(Items.class, "mistake.list");
    return items == null ? List.of() : items.all();
  }

  /** The items, with an error for each that is no object. */
  Stream<JsonValue> objects() {
    return items().stream().filter(JsonValue::isObject);
  }

  @Nullable String text() {
    return as(String.class, "mistake.text");
  }

  String textOrEmpty() {
    return Objects.requireNonNullElse(text(), "");
  }

  List<String> texts() {
    return items().stream().map(JsonValue::text).filter(Objects::nonNull).toList();
  }

  boolean isTrue() {
    return Boolean.TRUE.equals(as(Boolean.class, "mistake.flag"));
  }

  @Nullable Long count() {
    Double number = as(Double.class, "mistake.number");
    if (number != null && (number < 0 || number != Math.rint(number))) {
      error(Messages.text("mistake.negative"));
      return null;
    }
    return number == null ? null : number.longValue();
  }

  <T extends Keyed> @Nullable T keyed(T[] values) {
    String text = text();
    T found = text == null ? null : Keyed.find(values, text);
    if (text != null && found == null) {
      error(InputError.notOneOf(text, values));
    }
    return found;
  }

  void error(String cause) {
    errors.add(new InputError(line, place.get(), cause, true));
  }

  /** Notes an error that does not keep the file from being used. */
  void warning(String cause) {
    errors.add(new InputError(line, place.get(), cause, false));
  }

  private <T> @Nullable T as(Class<T> type, String mistakeKey) {
    if (value != null && !type.isInstance(value)) {
      error(Messages.text(mistakeKey));
      return null;
    }
    return type.cast(value);
  }
}
