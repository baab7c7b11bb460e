package org.plugininventory.internal.installed.lv2;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.io.Tally;
import org.plugininventory.internal.platform.PathNames;

/** The statements of a bundle's Turtle files that say which plugins it holds. */
final class Graph {
  private static final String LV2 = "http://lv2plug.in/ns/lv2core#";
  private static final String DOAP = "http://usefulinc.com/ns/doap#";
  private static final String TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
  private static final String PLUGIN = LV2 + "Plugin";

  private static final String DYNAMIC_MANIFEST = "http://lv2plug.in/ns/ext/dynmanifest#DynManifest";
  static final String BINARY = LV2 + "binary";
  static final String PROJECT = LV2 + "project";
  static final String PROTOTYPE = LV2 + "prototype";
  static final String MINOR_VERSION = LV2 + "minorVersion";
  static final String MICRO_VERSION = LV2 + "microVersion";
  static final String NAME = DOAP + "name";
  static final String MAINTAINER = DOAP + "maintainer";
  static final String PERSON_NAME = "http://xmlns.com/foaf/0.1/name";
  static final String SEE_ALSO = "http://www.w3.org/2000/01/rdf-schema#seeAlso";

  private static final Set<String> KEPT =
      Set.of(
          BINARY,
          PROJECT,
          PROTOTYPE,
          MINOR_VERSION,
          MICRO_VERSION,
          NAME,
          MAINTAINER,
          PERSON_NAME,
          SEE_ALSO);

  /** The base URI for relative references, in place of the bundle's real folder. */
  private static final String BASE = "file:///bundle/";

  private final Tally kept = new Tally();
  private long charactersSeen;
  private @Nullable String dynamicManifest;
  private final Set<String> plugins = new LinkedHashSet<>();
  private final Map<String, Deque<String>> objects = new HashMap<>();

  /** Adds what a file says. What comes before any damage is kept. */
  void read(DiskFile file, String reference) throws IOException {
    String text = file.text();
    if (text.isBlank()) {
      throw UnreadableException.empty();
    }
    TurtleParser parser = new BoundedTurtleParser();
    // Hosts accept URIs that a strict reader would not, such as those with spaces.
    parser.set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
    parser.set(BasicParserSettings.VERIFY_LANGUAGE_TAGS, false);
    parser.setRDFHandler(
        new AbstractRDFHandler() {
          @Override
          public void handleStatement(Statement statement) {
            try {
              add(statement);
            } catch (UnreadableException e) {
              throw new UncheckedIOException(e);
            }
          }
        });
    try {
      parser.parse(new StringReader(text), reference);
    } catch (RDFParseException e) {
      String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new UnreadableException(Cause.of("installed.damagedTurtle", detail), e);
    }
  }

  private void add(Statement statement) throws UnreadableException {
    String predicate = statement.getPredicate().stringValue();
    String object = statement.getObject().stringValue();
    String subject = statement.getSubject().stringValue();
    // A long prefix is copied into every name that uses it.
    charactersSeen += (long) subject.length() + predicate.length() + object.length();
    Limits.checkInflated(charactersSeen);
    if (predicate.equals(TYPE) && object.equals(PLUGIN) && statement.getSubject().isIRI()) {
      Limits.checkName(subject);
      Limits.checkPluginCount(plugins.size() + 1);
      kept.add(subject.length());
      plugins.add(subject);
    } else if (predicate.equals(TYPE) && object.equals(DYNAMIC_MANIFEST)) {
      dynamicManifest = subject;
    } else if (KEPT.contains(predicate)) {
      String key = subject + ' ' + predicate;
      kept.add((long) key.length() + object.length());
      Deque<String> values = objects.computeIfAbsent(key, absent -> new ArrayDeque<>(1));
      boolean untranslated =
          statement.getObject() instanceof Literal text && text.getLanguage().isEmpty();
      if (untranslated) {
        values.addFirst(object);
      } else {
        values.addLast(object);
      }
    }
  }

  /** The subject whose binary lists further plugins when a host runs it, or null. */
  @Nullable String dynamicManifest() {
    return dynamicManifest;
  }

  List<String> plugins() {
    return List.copyOf(plugins);
  }

  List<String> all(@Nullable String subject, String predicate) {
    Deque<String> values = objects.get(subject + ' ' + predicate);
    return values == null ? List.of() : List.copyOf(values);
  }

  @Nullable String first(@Nullable String subject, String predicate) {
    Deque<String> values = objects.get(subject + ' ' + predicate);
    return values == null ? null : values.peekFirst();
  }

  /** A plugin that Carla exports has a relative URI, which hosts resolve against its bundle. */
  static String asHostsSeeIt(String uri, String bundlePath) {
    if (!uri.startsWith(BASE)) {
      return uri;
    }
    String folder = PathNames.slashed(bundlePath).replace("%", "%25").replace(" ", "%20");
    return (folder.startsWith("/") ? "file://" : "file:///")
        + folder
        + '/'
        + uri.substring(BASE.length());
  }

  static String referenceTo(String fileName) {
    return BASE + fileName;
  }

  /** The path that a reference names: relative to the bundle, or absolute. Null if not a file. */
  static @Nullable String pathOf(String reference) {
    if (!reference.startsWith("file:")) {
      return null;
    }
    String path =
        PathNames.unescaped(reference.substring("file:".length()).replaceFirst("^/+", "/"));
    String inside = URI.create(BASE).getPath();
    return path.startsWith(inside) ? path.substring(inside.length()) : path;
  }
}
