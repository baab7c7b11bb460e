package org.plugininventory.internal.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.snapshot.StoredFile;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;

/** Writes one JSON document, field by field. The same input gives the same bytes on any system. */
final class Json {
  /** Writes the fields of one object. */
  interface ObjectWriter<T> {
    void write(T value) throws IOException;
  }

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private final JsonGenerator out;

  /** Starts the document with its version. */
  Json(OutputStream stream) throws IOException {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    out = FACTORY.createGenerator(stream);
    out.setPrettyPrinter(
        new DefaultPrettyPrinter(separators)
            .withObjectIndenter(indenter)
            .withArrayIndenter(indenter));
    out.writeStartObject();
    field("schemaVersion", StoredFile.SCHEMA_VERSION);
  }

  void finish() throws IOException {
    out.writeEndObject();
    out.writeRaw('\n');
    out.close();
  }

  /** Writes text, a whole number, a flag, an instant, a keyed enum or null. */
  void field(String name, @Nullable Object value) throws IOException {
    out.writeFieldName(name);
    if (value instanceof Keyed keyed) {
      string(keyed.key());
    } else if (value instanceof Instant time) {
      string(time.truncatedTo(ChronoUnit.SECONDS).toString());
    } else if (value instanceof String text) {
      string(text);
    } else {
      out.writeObject(value);
    }
  }

  void fieldIfAny(String name, @Nullable Object value) throws IOException {
    if (value != null) {
      field(name, value);
    }
  }

  /** JSON allows C1 controls and direction marks unescaped, but they are not safe in a terminal. */
  private void string(String value) throws IOException {
    out.setHighestNonEscapedChar(Visible.hasControls(value) ? '~' + 1 : 0);
    out.writeString(value);
  }

  void texts(String name, Collection<String> values) throws IOException {
    texts(name, values, Function.identity());
  }

  <T> void texts(String name, Collection<T> values, Function<T, String> text) throws IOException {
    out.writeArrayFieldStart(name);
    for (T value : values) {
      string(text.apply(value));
    }
    out.writeEndArray();
  }

  <T> void textsIfAny(String name, Collection<T> values, Function<T, String> text)
      throws IOException {
    if (!values.isEmpty()) {
      texts(name, values, text);
    }
  }

  <T> void object(String name, @Nullable T value, ObjectWriter<T> fields) throws IOException {
    if (value == null) {
      out.writeNullField(name);
    } else {
      out.writeObjectFieldStart(name);
      fields.write(value);
      out.writeEndObject();
    }
  }

  <T> void objects(String name, Collection<T> values, ObjectWriter<T> fields) throws IOException {
    out.writeArrayFieldStart(name);
    for (T value : values) {
      out.writeStartObject();
      fields.write(value);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  void plugin(PluginRef plugin) throws IOException {
    field("format", plugin.format().name());
    field("id", plugin.id());
    field("name", plugin.name());
    field("vendor", plugin.vendor());
  }

  void problem(Problem problem) throws IOException {
    field("path", problem.path());
    field("cause", problem.cause());
  }
}
