package org.plugininventory.internal.reader.state;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.ids.KnownPlugin;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Every reader of a plugin's state. One instance serves one session, whose limits it keeps. */
public final class StateReaders {
  private static final List<StateReader> ALL =
      List.of(
          new KontaktState(),
          new SfizzState(),
          new SforzandoState(),
          new CarlaState(),
          new ElementState(),
          new MaschineState(),
          new WavesRackState());

  private final LoadedFiles files;
  private final Consumer<Cause> damage;
  private long bytesLeft = Limits.STATE_BYTES_IN_A_SESSION;

  public StateReaders(MediaList media, Consumer<Cause> damage) {
    this.files = new LoadedFiles(media);
    this.damage = damage;
  }

  /** How much of this plugin's state will be asked for, for a reader that must collect it first. */
  public int bytesWanted(PluginRef plugin) {
    StateReader reader = readerOf(plugin);
    return Math.max(
        reader == null ? 0 : reader.bytesWanted(),
        isSearched(plugin, reader) ? Limits.SEARCHED_STATE_BYTES : 0);
  }

  private boolean isSearched(PluginRef plugin, @Nullable StateReader reader) {
    return files.searches(plugin) && (reader == null || reader.leavesFilesToSearch(plugin));
  }

  /** The plugin, followed by those inside it. The files that they load are listed for the track. */
  public List<PluginInstance> open(SavedPlugin saved, Supplier<@Nullable String> track)
      throws LimitExceededException {
    List<PluginInstance> all = new ArrayList<>(1);
    collect(saved.instance(), saved, 0, all, track);
    return all;
  }

  /** Lists only the files that the host recorded, for a plugin that is part of the DAW. */
  public void listRecordedFiles(PluginRef plugin, PluginState state, @Nullable String track) {
    files.collect(plugin, state, false, () -> track);
  }

  private void collect(
      PluginInstance outer,
      SavedPlugin saved,
      int depth,
      List<PluginInstance> all,
      Supplier<@Nullable String> track)
      throws LimitExceededException {
    String name = outer.plugin().name();
    StateReader reader = readerOf(outer.plugin());
    StateContents inside =
        reader != null && depth < Limits.HOST_NESTING
            ? read(reader, outer.plugin(), saved.state())
            : StateContents.UNREAD;
    if (!saved.builtIn()) {
      Limits.checkInstanceCount(all.size() + 1L);
      all.add(outer.withInside(inside.whole(), inside.content()));
    } else if (!inside.whole()) {
      damage.accept(Cause.of("scan.unreadHost", name));
    }
    inside.files().forEach(file -> files.add(file, outer.plugin(), track));
    files.collect(outer.plugin(), saved.state(), isSearched(outer.plugin(), reader), track);
    for (SavedPlugin child : inside.plugins()) {
      PluginInstance placed =
          child
              .instance()
              .on(outer.track(), outer.bypassed())
              .withFrozen(outer.frozen())
              .withStage(outer.stage())
              .withLoader(Objects.requireNonNull(reader).loaderInside(outer))
              .withHost(saved.builtIn() && depth > 0 ? outer.hostedBy() : name);
      collect(placed, child, depth + 1, all, track);
    }
  }

  /** A state that is damaged or past a limit is unread, which the report says of its plugin. */
  private StateContents read(StateReader reader, PluginRef plugin, PluginState state) {
    if (bytesLeft <= 0) {
      return StateContents.UNREAD;
    }
    try {
      byte[] bytes = state.head(reader.bytesWanted());
      bytesLeft -= bytes.length;
      return reader.read(plugin, AudioUnitState.unwrapped(bytes));
    } catch (IOException | XMLStreamException damaged) {
      return StateContents.UNREAD;
    }
  }

  private static @Nullable StateReader readerOf(PluginRef plugin) {
    PluginRef tidy = plugin.withName(plugin.name().strip(), plugin.nameCut());
    KnownPlugin known = KnownPlugin.withIdOf(plugin);
    for (StateReader reader : ALL) {
      if (known == null ? reader.readsByName(tidy) : reader.plugins().contains(known)) {
        return reader;
      }
    }
    return null;
  }
}
