package org.plugininventory.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One slot of a session that holds a third-party plugin. A session lists each track's instances in
 * the order of its chain, and a hosted plugin right after its host.
 *
 * @param frozen its track plays from audio that the DAW has rendered
 * @param hostedBy the name of the plugin that holds it, which may be one of the DAW's own
 * @param lookedInto it hosts plugins, and all of those are listed
 * @param content the library or instrument that a sampler loads, where its saved state names it
 * @param loader whose rules decide whether it loads
 * @param trackNumber tells apart tracks of one name: 0 for the first of them, 1 for the next
 */
public record PluginInstance(
    PluginRef plugin,
    @Nullable String track,
    boolean bypassed,
    Role role,
    boolean frozen,
    @Nullable String hostedBy,
    boolean lookedInto,
    @Nullable String content,
    Loader loader,
    int trackNumber,
    Stage stage) {
  /** Where on its track a plugin lies. */
  public enum Stage implements Keyed {
    CHAIN,
    /** It works on what the track records, and not on what it plays. */
    INPUT,
    /** It works on one clip alone. */
    CLIP
  }

  /** What loads a plugin. */
  public enum Loader {
    /** The DAW, also for what lies in Patcher or in a Waves rack. */
    DAW,
    CARLA,
    /** A host with none of its DAW's bridges or restrictions. */
    OTHER_HOST
  }

  /** What the slot does, as the session states it. */
  public enum Role implements Keyed {
    INSTRUMENT,
    EFFECT,
    UNKNOWN;

    public static Role of(boolean instrument) {
      return instrument ? INSTRUMENT : EFFECT;
    }
  }

  public PluginInstance(PluginRef plugin, @Nullable String track, boolean bypassed) {
    this(
        plugin,
        track,
        bypassed,
        Role.UNKNOWN,
        false,
        null,
        false,
        null,
        Loader.DAW,
        0,
        Stage.CHAIN);
  }

  public PluginInstance withRole(Role newRole) {
    return new PluginInstance(
        plugin,
        track,
        bypassed,
        newRole,
        frozen,
        hostedBy,
        lookedInto,
        content,
        loader,
        trackNumber,
        stage);
  }

  public PluginInstance withFrozen(boolean isFrozen) {
    return new PluginInstance(
        plugin,
        track,
        bypassed,
        role,
        isFrozen,
        hostedBy,
        lookedInto,
        content,
        loader,
        trackNumber,
        stage);
  }

  public PluginInstance withHost(@Nullable String host) {
    return new PluginInstance(
        plugin,
        track,
        bypassed,
        role,
        frozen,
        host,
        lookedInto,
        content,
        loader,
        trackNumber,
        stage);
  }

  public PluginInstance withInside(boolean isLookedInto, @Nullable String newContent) {
    return new PluginInstance(
        plugin,
        track,
        bypassed,
        role,
        frozen,
        hostedBy,
        isLookedInto,
        newContent,
        loader,
        trackNumber,
        stage);
  }

  /** On this track, and bypassed too if what holds it is {@code off}. */
  public PluginInstance on(@Nullable String newTrack, boolean off) {
    return new PluginInstance(
        plugin,
        newTrack,
        bypassed || off,
        role,
        frozen,
        hostedBy,
        lookedInto,
        content,
        loader,
        trackNumber,
        stage);
  }

  public PluginInstance withTrackNumber(int number) {
    return new PluginInstance(
        plugin,
        track,
        bypassed,
        role,
        frozen,
        hostedBy,
        lookedInto,
        content,
        loader,
        number,
        stage);
  }

  public PluginInstance withStage(Stage newStage) {
    return new PluginInstance(
        plugin,
        track,
        bypassed,
        role,
        frozen,
        hostedBy,
        lookedInto,
        content,
        loader,
        trackNumber,
        newStage);
  }

  public PluginInstance withLoader(Loader newLoader) {
    return new PluginInstance(
        plugin,
        track,
        bypassed,
        role,
        frozen,
        hostedBy,
        lookedInto,
        content,
        newLoader,
        trackNumber,
        stage);
  }

  public PluginInstance withPlugin(PluginRef newPlugin) {
    return new PluginInstance(
        newPlugin,
        track,
        bypassed,
        role,
        frozen,
        hostedBy,
        lookedInto,
        content,
        loader,
        trackNumber,
        stage);
  }

  // Written out, since Java builds a record's own equals and hashCode slowly at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PluginInstance that
        && Objects.equals(plugin, that.plugin)
        && Objects.equals(track, that.track)
        && bypassed == that.bypassed
        && Objects.equals(role, that.role)
        && frozen == that.frozen
        && Objects.equals(hostedBy, that.hostedBy)
        && lookedInto == that.lookedInto
        && Objects.equals(content, that.content)
        && Objects.equals(loader, that.loader)
        && trackNumber == that.trackNumber
        && stage == that.stage;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        plugin,
        track,
        bypassed,
        role,
        frozen,
        hostedBy,
        lookedInto,
        content,
        loader,
        trackNumber,
        stage);
  }
}
