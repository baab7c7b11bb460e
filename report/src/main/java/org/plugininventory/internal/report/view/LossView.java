package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Note;
import org.plugininventory.audit.Removal;
import org.plugininventory.audit.Removal.Effect;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Track;

/**
 * What giving up a vendor, a plugin or a format would cost on one computer.
 *
 * @param unmatched the texts that name nothing installed there
 */
public record LossView(Removal removal, List<String> unmatched) {

  /** Songs that fare alike, each once with its versions, most recently saved first. */
  public record Group(String title, Label.Tone tone, List<Folded<Removal.Loss>> songs) {}

  /** The audit's loss; null unless something is assumed to be removed. */
  static @Nullable LossView of(Audit audit) {
    Removal removal = audit.removal();
    if (removal == null) {
      return null;
    }
    List<String> unmatched = new ArrayList<>();
    for (Note note : audit.assumptions()) {
      if (note.kind() == Note.Kind.NOTHING_REMOVED) {
        unmatched.addAll(note.subjects());
      }
    }
    return new LossView(removal, unmatched);
  }

  /** "Waves and VST2". */
  public String without() {
    return Phrases.and(removal.texts());
  }

  /** The loss in one sentence. */
  public String headline() {
    if (removal.removed().isEmpty()) {
      return text("loss.nothingInstalledGoes", without());
    }
    int stop = songs(Effect.STOPS_WORKING).size();
    List<String> clauses = new ArrayList<>();
    clauses.add(
        stop == 0
            ? text("loss.withoutNoSong", without())
            : Messages.plural("loss.withoutSongsStop", stop, without()));
    Phrases.addCount(clauses, "loss.needALook", songs(Effect.NEEDS_A_LOOK).size());
    Phrases.addCount(clauses, "loss.blockedAlready", songs(Effect.BLOCKED_ALREADY).size());
    return String.join("; ", clauses) + ".";
  }

  /** The groups that have a session, from most to least urgent. */
  public List<Group> groups() {
    return Stream.of(
            group("loss.willStopWorking", Label.Tone.BAD, Effect.STOPS_WORKING),
            group("loss.mayStopWorking", Label.Tone.WARN, Effect.NEEDS_A_LOOK),
            group("loss.blockedAlreadyBy", Label.Tone.UNSURE, Effect.BLOCKED_ALREADY),
            group("loss.backupsTemplatesPresets", Label.Tone.UNSURE, null))
        .filter(group -> !group.songs().isEmpty())
        .toList();
  }

  private Group group(String titleKey, Label.Tone tone, @Nullable Effect worst) {
    List<Folded<Removal.Loss>> songs = Folded.of(removal.losses(), Removal.Loss::session);
    songs.removeIf(song -> worstEffect(song) != worst);
    return new Group(text(titleKey), tone, songs);
  }

  /** Null if none of the versions that lose plugins counts as a song. */
  private static @Nullable Effect worstEffect(Folded<Removal.Loss> song) {
    return song.all().stream()
        .filter(loss -> loss.session().isSong())
        .map(Removal.Loss::effect)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  public List<Removal.Loss> songs(Effect effect) {
    return removal.losses().stream()
        .filter(loss -> loss.session().isSong() && loss.effect() == effect)
        .toList();
  }

  /**
   * In the session's order: "Vocal: J37, Q3 (switched off)". Tracks that lose the same share a
   * line.
   */
  public static List<String> tracks(Removal.Loss loss) {
    Map<PluginRef, String> names = new HashMap<>();
    for (UsedPlugin used : loss.plugins()) {
      used.instances().forEach(one -> names.put(one.plugin(), used.plugin().name()));
    }
    List<TrackLine> lines = new ArrayList<>();
    TrackLabels labels = new TrackLabels(loss.session());
    for (Track track : loss.session().tracks()) {
      List<String> lost =
          track.chain().stream()
              .filter(one -> names.containsKey(one.plugin()))
              .map(one -> lostOnTrack(Objects.requireNonNull(names.get(one.plugin())), one))
              .distinct()
              .toList();
      if (!lost.isEmpty()) {
        String name = requireNonNullElse(labels.of(track), text("loss.trackNotNamed"));
        lines.add(new TrackLine(List.of(name), lost, false));
      }
    }
    return lines.isEmpty()
        ? List.of(text("loss.throughSubprojectPlays"))
        : TrackLine.merged(lines).stream().map(TrackLine::text).toList();
  }

  private static String lostOnTrack(String name, PluginInstance one) {
    String hosted = one.hostedBy() == null ? name : text("loss.inside", name, one.hostedBy());
    return one.bypassed()
        ? text("loss.switchedOff", hosted)
        : one.frozen() ? text("loss.frozen", hosted) : hosted;
  }

  /** A sentence for each step, with the running total. */
  public List<String> keep() {
    List<String> steps = new ArrayList<>();
    int stopping = songs(Effect.STOPS_WORKING).size();
    int saved = 0;
    for (Removal.Keep step : removal.keep()) {
      saved += step.saves().size();
      String plugins = Phrases.and(step.plugins().stream().map(PluginRef::name).toList());
      boolean first = steps.isEmpty();
      String key =
          stopping == 1
              ? "loss.keepForTheSong"
              : saved < stopping
                  ? (first ? "loss.keepForSome" : "loss.alsoKeepForSome")
                  : saved == 2
                      ? (first ? "loss.keepForBoth" : "loss.alsoKeepForBoth")
                      : (first ? "loss.keepForAll" : "loss.alsoKeepForAll");
      steps.add(text(key, plugins, saved, stopping));
    }
    return steps;
  }

  public static String suggestions(Removal.LostPlugin lost) {
    return lost.similar().stream().map(InstalledPlugin::name).collect(joining(", "));
  }

  /** The suggestions as a clause that can stand alone. */
  public static String suggestion(Removal.LostPlugin lost) {
    return text("loss.sameKindBut", lost.plugin().name(), suggestions(lost));
  }

  public boolean hasSuggestions() {
    return removal.lost().stream().anyMatch(lost -> !lost.similar().isEmpty());
  }

  /** Names what the plan leaves out although it is missing today; may be empty. */
  public String missingAlready() {
    List<String> names = removal.missingAlready().stream().map(Phrases::plugin).toList();
    return names.isEmpty() ? "" : text("loss.missingAlreadyLeft", String.join(", ", names));
  }
}
