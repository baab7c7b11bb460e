package org.plugininventory.internal.auditing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.ContentNeed;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.catalog.ContentSource;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.policy.Ignores;
import org.plugininventory.model.Library;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.SampleLibrary;
import org.plugininventory.model.Session;

/** Works out what the samplers of sessions load, and whether the target has it. */
public final class ContentNeeds {
  private final Ignores ignores;
  private final @Nullable Set<String> installed;
  private final Map<PluginRef, Optional<ContentSource>> sources = new HashMap<>();

  ContentNeeds(Target target, Ignores ignores) {
    this.ignores = ignores;
    List<SampleLibrary> libraries = target.machine().libraries();
    this.installed =
        libraries == null ? null : libraries.stream().map(one -> key(one.name())).collect(toSet());
  }

  /** Accepts the names of the libraries that these sessions may load. */
  public static Predicate<String> namedIn(Library library) {
    Set<String> keys =
        library.sessions().stream()
            .flatMap(session -> session.instances().stream())
            .map(instance -> requireNonNullElse(instance.content(), instance.plugin().name()))
            .distinct()
            .flatMap(content -> Stream.concat(Stream.of(content), librariesIn(content).stream()))
            .map(ContentNeeds::key)
            .collect(toSet());
    return name -> keys.contains(key(name));
  }

  /** A frozen track plays without its sampler. */
  List<ContentNeed> of(List<UsedPlugin> plugins, List<MediaFile> files) {
    Set<ContentNeed> needs = new LinkedHashSet<>();
    for (UsedPlugin used : plugins) {
      sources
          .computeIfAbsent(
              used.plugin(), plugin -> Optional.ofNullable(ContentSource.of(plugin, used.kind())))
          .ifPresent(source -> add(used, source, files, needs));
    }
    return List.copyOf(needs);
  }

  private void add(
      UsedPlugin used, ContentSource source, List<MediaFile> files, Set<ContentNeed> needs) {

    SamplerFiles listed = new SamplerFiles(used, source == ContentSource.FILES ? files : List.of());
    for (PluginInstance instance : used.instances()) {
      String content = instance.content();
      if (instance.frozen() || listed.areListedFor(instance)) {
        continue;
      }
      if (source == ContentSource.OWN_LIBRARY) {
        needs.add(need(used, used.plugin().name()));
      } else if (source == ContentSource.LIBRARY && content != null) {
        (isInstalled(content) ? List.of(content) : librariesIn(content))
            .forEach(name -> needs.add(need(used, name)));
      } else {
        needs.add(need(used, null));
      }
    }
  }

  private ContentNeed need(UsedPlugin used, @Nullable String library) {
    boolean vouched = ignores.vouchesFor(used.plugin(), library);
    ContentNeed.State state;
    if (library != null && isInstalled(library)) {
      state = ContentNeed.State.INSTALLED;
    } else if (vouched) {
      state = ContentNeed.State.VOUCHED;
    } else if (library == null) {
      state = ContentNeed.State.UNSEEN;
    } else {
      state = installed == null ? ContentNeed.State.NOT_LOOKED_FOR : ContentNeed.State.NOT_FOUND;
    }
    return new ContentNeed(used.plugin().name(), library, state);
  }

  private boolean isInstalled(String library) {
    return installed != null && installed.contains(key(library));
  }

  /**
   * {@link PluginInstance#content} lists the libraries, and after a colon the user's name for them.
   */
  private static List<String> librariesIn(String content) {
    return List.of(content.split(": ", 2)[0].split(", ", -1));
  }

  /** An installer and a plugin may differ in a last word "Library". */
  static String key(String library) {
    String key = Word.squash(library).replaceFirst("library$", "");
    return key.isEmpty() ? library : key;
  }

  /** Each library, and each plugin whose sounds were not seen, once with all its songs. */
  static List<MediaSummary.Content> summary(
      List<SessionAudit> sessions, List<SampleLibrary> measured) {
    Map<String, Long> sizes = new HashMap<>();
    measured.stream()
        .filter(one -> one.size() != null)
        .forEach(one -> sizes.put(key(one.name()), one.size()));
    Map<String, ContentNeed> needs = new TreeMap<>();
    Map<String, Map<String, Session>> songs = new HashMap<>();
    for (SessionAudit audit : sessions) {
      Session song = audit.session();
      for (ContentNeed need : song.isSong() ? audit.content() : List.<ContentNeed>of()) {
        String key =
            need.state().key()
                + (need.library() == null ? "plugin " : "library ")
                + key(need.name());
        needs.putIfAbsent(key, need);
        songs.computeIfAbsent(key, absent -> new LinkedHashMap<>()).put(song.path(), song);
      }
    }
    List<MediaSummary.Content> all = new ArrayList<>();
    needs.forEach(
        (key, need) -> {
          Long bytes = need.library() == null ? null : sizes.get(key(need.name()));
          all.add(
              new MediaSummary.Content(
                  need, bytes, List.copyOf(requireNonNull(songs.get(key)).values())));
        });
    all.sort(
        comparing((MediaSummary.Content one) -> one.need().state())
            .thenComparingInt(one -> -one.songs().size()));
    return List.copyOf(all);
  }
}
