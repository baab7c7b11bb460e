package org.plugininventory.internal.cli.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a query string or a posted form. */
record Form(Map<String, List<String>> fields) {
  /** A text that a page shows, and posts back encoded so that every character survives. */
  record Text(String shown) {
    public String encoded() {
      return encode(shown);
    }
  }

  static Form parse(@Nullable String encoded) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (String pair : requireNonNullElse(encoded, "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        fields.computeIfAbsent(decode(parts[0]), name -> new ArrayList<>()).add(decode(parts[1]));
      }
    }
    return new Form(fields);
  }

  static String encode(Object text) {
    return URLEncoder.encode(text.toString(), UTF_8);
  }

  static String decode(String encoded) {
    try {
      return URLDecoder.decode(encoded, UTF_8);
    } catch (IllegalArgumentException e) {
      throw Refusal.badRequest();
    }
  }

  /** A path as our pages give it: encoded once more, so that a line break in a name survives. */
  static Path path(String encoded) {
    try {
      return Path.of(decode(encoded));
    } catch (InvalidPathException e) {
      throw Refusal.badRequest();
    }
  }

  List<String> all(String name) {
    return fields.getOrDefault(name, List.of());
  }

  /** The field's first value, or "". */
  String get(String name) {
    return has(name) ? all(name).get(0) : "";
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  /** A field that holds a {@link Text}. */
  String text(String name) {
    return decode(get(name));
  }

  List<Path> paths(String name) {
    return all(name).stream().map(Form::path).toList();
  }
}
