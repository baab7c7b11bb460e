package org.plugininventory.internal.reader;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.internal.reader.state.SavedPlugin;
import org.plugininventory.internal.reader.state.StateReaders;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.internal.song.InstanceList;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.Names;
import org.plugininventory.internal.song.Neighbours;
import org.plugininventory.internal.song.SharedValues;
import org.plugininventory.internal.song.StatedTiming;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.ReadState;

/** Collects what a reader finds in one file. */
public final class Findings {
  private static final Instant EARLIEST_SAVE = Instant.ofEpochSecond(631_152_000L); // 1990
  private static final Instant LATEST_SAVE = Instant.ofEpochSecond(4_102_444_800L); // 2100

  private final InstanceList instances;
  private final Set<Cause> causes = new LinkedHashSet<>();
  private final Names names = new Names();

  private final Neighbours neighbours;
  private final SharedValues shared;
  private final MediaList media;
  private final StateReaders states;
  private final Set<String> devices = new TreeSet<>();
  private final Set<String> lostSettings = new TreeSet<>();
  private final StatedTiming timing = new StatedTiming();
  private int tracks;

  private @Nullable Integer formatVersion;
  private @Nullable String application;
  private @Nullable String dawVersion;
  private @Nullable Instant savedAt;
  private boolean session = true;

  public Findings() {
    this(Facet.ALL, new Neighbours(null), new SharedValues());
  }

  Findings(Set<Facet> wanted, Neighbours neighbours, SharedValues shared) {

    this.neighbours = neighbours;
    this.shared = shared;
    this.instances = new InstanceList(names, shared);
    this.media = new MediaList(wanted.contains(Facet.MEDIA));
    this.states = new StateReaders(media, this::partial);
  }

  /** Runs a reader, turning any failure into a cause. */
  public static Contents read(
      SessionReader reader, Location file, Set<Facet> wanted, SharedValues shared) {
    return read(reader, file, file, wanted, shared);
  }

  /** Reads other bytes as if they were that file's. */
  public static Contents read(
      SessionReader reader, Location file, Location bytes, Set<Facet> wanted, SharedValues shared) {
    String name = file.name().toLowerCase(Locale.ROOT);
    Findings findings = new Findings(wanted, new Neighbours(file.parent()), shared);
    return findings.finish(
        Attempt.failureOf(
            () -> {
              try (Input input = bytes.open()) {
                WrongMagic.refuseLfsPointer(input, name);
                reader.read(input, name, findings);
              }
            }));
  }

  public boolean wantsMedia() {
    return media.isWanted();
  }

  public Neighbours neighbours() {
    return neighbours;
  }

  /**
   * Adds one instance of a third-party plugin.
   *
   * @param track stands for its track, such as the track's element or number; null if there is none
   */
  public void add(PluginInstance instance, @Nullable Object track) throws UnreadableException {
    instances.add(instance, track);
  }

  /** Adds an instance and the plugins inside it. The files that they load are listed too. */
  public void add(PluginInstance instance, PluginState state, @Nullable Object track)
      throws UnreadableException {
    addSaved(new SavedPlugin(instance, state, false), track);
  }

  public void addSaved(SavedPlugin saved, @Nullable Object track) throws UnreadableException {
    for (PluginInstance instance : states.open(saved, saved.instance()::track)) {
      add(instance, track);
    }
  }

  /** The instance and the plugins inside it, for a reader that learns the track only later. */
  public List<PluginInstance> open(
      PluginInstance instance, PluginState state, Supplier<@Nullable String> track)
      throws UnreadableException {
    return states.open(new SavedPlugin(instance, state, false), track);
  }

  public StateReaders states() {
    return states;
  }

  /** The program that wrote the file. A null name means the DAW's usual one. */
  public void savedBy(@Nullable String name, @Nullable String version) throws UnreadableException {
    application = names.tidy(name);
    dawVersion = names.tidy(version);
  }

  /** When the file says that it was saved. A date that no working clock gave is ignored. */
  public void savedOn(Instant time) {
    if (time.isAfter(EARLIEST_SAVE) && time.isBefore(LATEST_SAVE)) {
      savedAt = time;
    }
  }

  /** As {@link #savedOn(Instant)}, for a clock time without a zone. It is taken as UTC. */
  public void savedOnClock(@Nullable LocalDateTime time) {
    if (time != null) {
      savedOn(time.toInstant(ZoneOffset.UTC));
    }
  }

  /** The number of the file's format, for a DAW that goes by it. */
  public void formatVersion(int number) {
    formatVersion = number;
  }

  /** Adds one of the DAW's own devices, for a DAW whose editions differ in those. */
  public void device(String name) throws UnreadableException {
    devices.add(names.counted(name));
    Limits.checkPluginCount(devices.size());
  }

  /** Says that the file beside the session in which this plugin's settings were saved is lost. */
  public void settingsLost(String plugin) throws UnreadableException {
    lostSettings.add(names.counted(plugin));
  }

  /** The number of audio and MIDI tracks, for a DAW whose editions limit it. */
  public void tracks(int count) {
    tracks = count;
  }

  public StatedTiming timing() {
    return timing;
  }

  public MediaList media() {
    return media;
  }

  /** Says that some plugins may be missing from the list, and why. */
  public void partial(Cause cause) {
    if (causes.size() < 5) {
      causes.add(cause);
    }
  }

  /** Says that there are zeros where the format has none. */
  public void zeroed() {
    partial(Cause.of("song.zeroedPart"));
  }

  /** Says that another program's file merely has the same ending. It is left out in silence. */
  public void notASession() {
    session = false;
  }

  /** Forgets what came so far, for a file in which a later save follows an earlier one. */
  public void startOver() {
    instances.clear();
    devices.clear();
    timing.clear();
    media.clear();
  }

  /** The result, given why the reader stopped early, if it did. */
  public Contents finish(@Nullable Cause failure) {
    List<PluginInstance> found = instances.toList();
    List<Cause> allCauses = new ArrayList<>(causes);
    ReadState read = causes.isEmpty() ? ReadState.COMPLETE : ReadState.PARTIAL;
    if (failure != null) {
      allCauses.add(failure);
      read = found.isEmpty() ? ReadState.FAILED : ReadState.PARTIAL;
    }
    return new Contents(
        session,
        application,
        dawVersion,
        savedAt,
        read,
        allCauses,
        found,
        formatVersion,
        media.finish(shared),
        new DawNeeds(List.copyOf(devices), tracks, List.of(), List.copyOf(lostSettings)),
        timing.toTiming(),
        neighbours.seen());
  }
}
