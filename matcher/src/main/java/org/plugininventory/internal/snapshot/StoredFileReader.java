package org.plugininventory.internal.snapshot;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.diff.SessionState;
import org.plugininventory.internal.given.InputError;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.model.InstalledPlugin;

/** Streams a snapshot or report, one list item at a time, and collects every error in it. */
final class StoredFileReader {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final Path file;
  private final InputErrors errors = new InputErrors();
  private final Set<String> seen = new HashSet<>();
  private final List<InstalledPlugin> plugins = new ArrayList<>();
  private final Map<String, SessionState> sessions = new TreeMap<>();
  private String folder = "";
  private StoredMachine machine;
  private long version;

  StoredFileReader(Path file) {
    this.file = file;
    this.machine =
        new StoredMachine(new JsonValue(null, () -> "", 0, errors), StoredFile.nameOf(file));
  }

  StoredFile read() {
    Cause failure = Attempt.failureOf(this::parse);
    List<InputError> all = new ArrayList<>(errors.kept());
    if (failure != null) {
      all.add(InputError.ofFile(failure.toString()));
    }
    if (version > StoredFile.SCHEMA_VERSION) {
      // A later version may mean anything by its other fields, so they are not judged.
      all.clear();
      all.add(
          InputError.ofFile(
              Messages.text("mistake.newerSchema", version, StoredFile.SCHEMA_VERSION)));
    }
    all.sort(Comparator.comparingInt(InputError::line));
    return new StoredFile(
        machine.withPlugins.apply(plugins),
        machine.targetOs,
        seen.contains("sessions") ? sessions : null,
        folder,
        List.copyOf(all));
  }

  private void parse() throws IOException {
    try (Input input = Input.open(file);
        JsonParser json = JSON.createParser(Unicode.strict(input.stream()))) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new UnreadableException(Cause.of(input.size() == 0 ? "io.empty" : "io.notSnapshot"));
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        JsonValueReader.checkFieldCount(json);
        String name = json.currentName();
        json.nextToken();
        seen.add(name);
        field(name, json);
        errors.checkLimit();
      }
      if (json.nextToken() != null) {
        int line = json.currentLocation().getLineNr();
        errors.add(new InputError(line, "", Messages.text("mistake.trailingText"), true));
      }
      for (String name : List.of("schemaVersion", "machine", "installed")) {
        if (!seen.contains(name)) {
          errors.add(new InputError(0, name, Messages.text("mistake.missing"), true));
        }
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      errors.add(new InputError(at == null ? 0 : at.getLineNr(), "", causeOf(e), true));
    }
  }

  /** The parser's own messages give advice for programmers. */
  private static String causeOf(JsonProcessingException e) {
    if (e instanceof StreamConstraintsException) {
      return Messages.text("mistake.tooDeep");
    }
    if (e instanceof JsonEOFException) {
      return Messages.text("mistake.endsEarly");
    }
    JsonLocation at = e.getLocation();
    return at == null
        ? Messages.text("mistake.notJson")
        : Messages.text("mistake.notJsonAt", Integer.toString(at.getColumnNr()));
  }

  private void field(String name, JsonParser json) throws IOException {
    switch (name) {
      case "schemaVersion" -> version(whole(json, name));
      case "machine" -> machine(whole(json, name));
      case "installed" ->
          each(json, name, any -> true, item -> plugins.add(StoredPlugins.installed(item)));
      case "sessions" ->
          each(
              json,
              name,
              StoredSessions.FIELDS::contains,
              one -> StoredSessions.check(one, sessions));
      case "folder" -> folder = whole(json, name).textOrEmpty();
      case "problems" -> each(json, name, any -> true, StoredMachine::problem);
      default -> JsonValueReader.skip(json);
    }
  }

  private JsonValue whole(JsonParser json, String name) throws IOException {
    return new JsonValueReader(json, any -> true, errors).read(() -> name);
  }

  private void each(
      JsonParser json, String name, Predicate<String> wanted, Consumer<JsonValue> action)
      throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      whole(json, name).error(Messages.text("mistake.list"));
      return;
    }
    for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
      int index = i;
      JsonValue item =
          new JsonValueReader(json, wanted, errors).read(() -> name + "[" + index + "]");
      if (item.isObject()) {
        action.accept(item);
      }
      errors.checkLimit();
      Limits.check(plugins.size(), Limits.STORED_PLUGINS, "limit.installedPlugins");
      Limits.check(sessions.size(), Limits.STORED_SESSIONS, "limit.sessionsReport");
    }
  }

  private void version(JsonValue value) {
    int before = errors.fatal();
    version = Objects.requireNonNullElse(value.count(), 0L);
    if (version < 1 && errors.fatal() == before) {
      value.error(Messages.text("mistake.belowOne"));
    }
  }

  private void machine(JsonValue value) {
    if (value.isObject()) {
      machine = new StoredMachine(value, StoredFile.nameOf(file));
    }
  }
}
