package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.policy.PlayedSessions;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginKind;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Track;

/**
 * What to print or send before one session goes to someone else.
 *
 * @param plugins the plugins in question, by track and then in chain order
 * @param receiver the other computer; null if it is not known, and every plugin is listed
 */
public record HandoffView(
    SessionAudit audit, List<PluginOnTrack> plugins, @Nullable Target receiver, HomeFolders homes) {
  /** What to do about a plugin on a track. */
  public enum Action implements Keyed {
    PRINT_AUDIO,
    PRINT_OR_DRY,
    FROZEN,
    BYPASSED,
    METER
  }

  /**
   * One plugin on one track.
   *
   * @param trackLabel "Vocal", or "Vocal (1 of 2)"
   * @param namesake the track's number among those of its name; null if there is no other
   * @param position counts the track's third-party plugins from 1
   */
  public record PluginOnTrack(
      Track track,
      String trackLabel,
      @Nullable Integer namesake,
      PluginInstance instance,
      UsedPlugin used,
      int position,
      Action action) {}

  /**
   * The songs of an audit and their subprojects; if it has none, its templates and presets, or else
   * its backups.
   */
  public static List<HandoffView> of(Audit audit, boolean receiverKnown, HomeFolders homes) {

    Comparator<SessionAudit> songsFirst =
        comparing((SessionAudit one) -> one.session().backup())
            .thenComparing(one -> !one.session().isSong());
    // Templates do not stand in for songs that were left out.
    SessionAudit best =
        audit.sessions().stream()
            .min(songsFirst)
            .filter(one -> one.session().isSong() || audit.summary().leftOut() == 0)
            .orElse(null);
    return PlayedSessions.from(
            audit.sessions(),
            one -> best != null && !one.session().leftOut() && songsFirst.compare(one, best) == 0)
        .stream()
        .map(one -> of(one, receiverKnown ? audit.target() : null, homes))
        .toList();
  }

  public static HandoffView of(SessionAudit audit, @Nullable Target receiver, HomeFolders homes) {
    Map<PluginRef, UsedPlugin> usedOf = new HashMap<>();
    for (UsedPlugin used : audit.plugins()) {
      used.instances().forEach(instance -> usedOf.put(instance.plugin(), used));
    }
    List<PluginOnTrack> plugins = new ArrayList<>();
    Map<List<?>, Integer> counted = new HashMap<>();
    TrackLabels labels = new TrackLabels(audit.session());
    for (Track track : audit.session().tracks()) {
      String label = requireNonNullElse(labels.of(track), Messages.text("handoff.trackNotNamed"));
      for (PluginInstance instance : track.chain()) {
        UsedPlugin used = requireNonNull(usedOf.get(instance.plugin()));
        int position =
            counted.merge(Arrays.asList(instance.track(), instance.trackNumber()), 1, Integer::sum);
        if (receiver == null || used.match().status() != Status.INSTALLED) {
          plugins.add(
              new PluginOnTrack(
                  track,
                  label,
                  labels.number(instance),
                  instance,
                  used,
                  position,
                  action(instance, used.kind())));
        }
      }
    }
    return new HandoffView(audit, plugins, receiver, homes);
  }

  /** The files to collect, by the folder that they lie in. */
  public Map<String, List<MediaFile>> collect() {
    Map<String, List<MediaFile>> folders = new TreeMap<>();
    for (MediaFile file : audit.media()) {
      boolean elsewhere = file.outside() || file.status() == MediaFile.Status.MOVED;
      if (file.used() && file.foundAt() != null && elsewhere) {
        String folder = homes.fromHome(requireNonNull(file.folder()));
        folders.computeIfAbsent(folder, key -> new ArrayList<>()).add(file);
      }
    }
    return folders;
  }

  private static Action action(PluginInstance instance, PluginKind kind) {
    if (instance.bypassed()) {
      return Action.BYPASSED;
    }
    if (kind == PluginKind.METER) {
      return Action.METER;
    }
    boolean instrument =
        instance.role() == PluginInstance.Role.UNKNOWN
            ? kind == PluginKind.INSTRUMENT || kind == PluginKind.SAMPLER
            : instance.role() == PluginInstance.Role.INSTRUMENT;
    return instance.frozen()
        ? Action.FROZEN
        : instrument ? Action.PRINT_AUDIO : Action.PRINT_OR_DRY;
  }

  /** A subproject outside the scan goes by its name, since its path may tell the home folder. */
  public String path() {
    String path = audit.session().path();
    return path.startsWith("/") || path.startsWith(":", 1)
        ? PathNames.last(path)
        : homes.fromHome(path);
  }

  public List<MediaFile> missing() {
    return audit.media().stream()
        .filter(
            file ->
                file.used()
                    && (file.status() == MediaFile.Status.MISSING || file.finding().isAboutDrive()))
        .toList();
  }

  public List<String> packs() {
    return audit.media().stream()
        .filter(MediaFile::used)
        .map(file -> file.ref().pack())
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .toList();
  }
}
