package org.plugininventory.internal.song;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.SavedFile;

/** Collects one session's plugin instances. It tidies their names, so readers need not. */
public final class InstanceList {
  private final List<PluginInstance> instances = new ArrayList<>();
  private final Map<PluginRef, PluginRef> tidied = new HashMap<>();
  private final Names names;
  private final SharedValues shared;
  private TrackNumbers tracks = new TrackNumbers();

  public InstanceList(Names names, SharedValues shared) {
    this.names = names;
    this.shared = shared;
  }

  public void add(PluginInstance instance, @Nullable Object track) throws UnreadableException {
    PluginRef plugin = instance.plugin();
    Limits.checkInstanceCount(instances.size() + 1L);
    PluginRef known = tidied.get(plugin);
    if (known == null) {
      Limits.checkPluginCount(tidied.size() + 1);
      known = tidy(plugin);
      tidied.put(plugin, known);
    }
    String trackName = names.tidy(instance.track());
    instances.add(
        shared.of(
            new PluginInstance(
                known,
                trackName,
                instance.bypassed(),
                roleOf(instance),
                instance.frozen(),
                names.tidy(instance.hostedBy()),
                instance.lookedInto(),
                names.tidy(instance.content()),
                instance.loader(),
                tracks.of(trackName, Objects.requireNonNullElse(track, this)),
                instance.stage())));
  }

  public void clear() {
    instances.clear();
    tracks = new TrackNumbers();
  }

  public List<PluginInstance> toList() {
    return List.copyOf(instances);
  }

  private PluginRef tidy(PluginRef plugin) throws UnreadableException {
    if (plugin.id() != null) {
      names.counted(plugin.id());
    }
    SavedFile saved = plugin.savedFile();
    if (saved != null) {
      names.counted(saved.path());
    }
    String name = names.tidy(plugin.name());
    String fileName = names.tidy(plugin.fileName());
    if (name == null) {
      name =
          fileName != null
              ? fileName
              : plugin.id() != null ? plugin.id() : Messages.text("song.noName");
    }
    return new PluginRef(
        plugin.format(),
        plugin.id(),
        name,
        names.tidy(plugin.vendor()),
        plugin.nameCut(),
        plugin.classId(),
        fileName,
        names.tidy(plugin.onlyPath()),
        plugin.savedFile(),
        plugin.projectScript());
  }

  /** An Audio Unit's type tells its role in any DAW. */
  private static PluginInstance.Role roleOf(PluginInstance instance) {
    String id = instance.plugin().id();
    return instance.role() == PluginInstance.Role.UNKNOWN
            && instance.plugin().format() == PluginFormat.AU
            && id != null
        ? PluginInstance.Role.of(id.startsWith("aumu:") || id.startsWith("augn:"))
        : instance.role();
  }
}
