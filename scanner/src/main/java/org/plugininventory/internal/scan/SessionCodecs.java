package org.plugininventory.internal.scan;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.cache.Codec;
import org.plugininventory.internal.cache.Decoder;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.internal.song.Neighbours;
import org.plugininventory.internal.song.StatedTiming;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.ProjectScript;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.SavedFile;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.model.StatedSound;
import org.plugininventory.model.Timing;

/** How what readers find is kept in the cache. */
final class SessionCodecs {
  private static final Codec<List<String>> TEXTS =
      Codec.of((texts, out) -> out.texts(texts), Decoder::texts);

  /** Only the words of a cause's arguments are kept. */
  private static final Codec<Cause> CAUSE =
      Codec.of(
          (cause, out) ->
              out.text(cause.code())
                  .texts(cause.arguments().stream().map(Object::toString).toList()),
          in -> new Cause(in.text(), List.copyOf(in.texts())));

  private static final Codec<SavedFile> SAVED_FILE =
      Codec.of(
          (file, out) -> out.text(file.path()).constant(file.search()).texts(file.folders()),
          in -> new SavedFile(in.text(), in.constant(SavedFile.Search.values()), in.texts()));

  private static final Codec<ProjectScript> SCRIPT =
      Codec.of(
          (script, out) ->
              out.text(script.path())
                  .flag(script.chosen())
                  .text(script.defect())
                  .text(script.doubt()),
          in -> new ProjectScript(in.text(), in.flag(), in.optionalText(), in.optionalText()));

  private static final Codec<PluginRef> PLUGIN =
      Codec.of(
          (plugin, out) ->
              out.constant(plugin.format())
                  .text(plugin.id())
                  .text(plugin.name())
                  .text(plugin.vendor())
                  .flag(plugin.nameCut())
                  .text(plugin.classId())
                  .text(plugin.fileName())
                  .text(plugin.onlyPath())
                  .value(plugin.savedFile(), SAVED_FILE)
                  .value(plugin.projectScript(), SCRIPT),
          in ->
              new PluginRef(
                  in.constant(PluginFormat.values()),
                  in.optionalText(),
                  in.text(),
                  in.optionalText(),
                  in.flag(),
                  in.optionalText(),
                  in.optionalText(),
                  in.optionalText(),
                  in.optional(SAVED_FILE),
                  in.optional(SCRIPT)));

  private static final Codec<PluginInstance> INSTANCE =
      Codec.of(
          (slot, out) ->
              out.value(slot.plugin(), PLUGIN)
                  .text(slot.track())
                  .flag(slot.bypassed())
                  .constant(slot.role())
                  .flag(slot.frozen())
                  .text(slot.hostedBy())
                  .flag(slot.lookedInto())
                  .text(slot.content())
                  .constant(slot.loader())
                  .number(slot.trackNumber())
                  .constant(slot.stage()),
          in ->
              new PluginInstance(
                  in.value(PLUGIN),
                  in.optionalText(),
                  in.flag(),
                  in.constant(PluginInstance.Role.values()),
                  in.flag(),
                  in.optionalText(),
                  in.flag(),
                  in.optionalText(),
                  in.constant(PluginInstance.Loader.values()),
                  in.integer(),
                  in.constant(PluginInstance.Stage.values())));

  private static final Codec<StatedSound> STATED =
      Codec.of(
          (sound, out) ->
              out.optionalNumber(sound.checksum())
                  .number(sound.frames())
                  .number(sound.rate())
                  .flag(sound.atLeast()),
          in ->
              new StatedSound(
                  in.flag() ? in.integer() : null, in.number(), in.integer(), in.flag()));

  private static final Codec<MediaUse> USE =
      Codec.of(
          (use, out) ->
              out.texts(use.tracks())
                  .text(use.loadedBy())
                  .flag(use.suspected())
                  .text(use.namedIn()),
          in -> new MediaUse(in.texts(), in.optionalText(), in.flag(), in.optionalText()));

  private static final Codec<MediaRef> FILE =
      Codec.of(
          (file, out) ->
              out.text(file.name())
                  .text(file.path())
                  .constant(file.kind())
                  .constant(file.role())
                  .constant(file.origin())
                  .optionalNumber(file.size())
                  .value(file.folders(), TEXTS)
                  .text(file.pack())
                  .text(file.entry())
                  .value(file.stated(), STATED)
                  .value(file.use(), USE),
          in ->
              new MediaRef(
                  in.text(),
                  in.text(),
                  in.constant(MediaRef.Kind.values()),
                  in.constant(MediaRef.Role.values()),
                  in.constant(MediaRef.Origin.values()),
                  in.optionalNumber(),
                  in.value(TEXTS),
                  in.optionalText(),
                  in.optionalText(),
                  in.value(STATED),
                  in.value(USE)));

  private static final Codec<SessionMedia> MEDIA =
      Codec.of(
          (media, out) ->
              out.constant(media.read()).texts(media.causes()).list(media.files(), FILE),
          in -> new SessionMedia(in.constant(MediaRead.values()), in.texts(), in.list(FILE)));

  private static final Codec<Neighbours.Seen> NEIGHBOUR =
      Codec.of(
          (seen, out) -> out.text(seen.path()).value(seen.stamp(), Codec.STAMP),
          in -> new Neighbours.Seen(in.text(), in.optional(Codec.STAMP)));

  private static final Codec<Instant> TIME =
      Codec.of(
          (time, out) -> out.number(time.getEpochSecond()).number(time.getNano()),
          in -> Instant.ofEpochSecond(in.number(), in.number()));

  static final Codec<Contents> CONTENTS =
      Codec.of(
          (contents, out) ->
              out.flag(contents.isSession())
                  .text(contents.application())
                  .text(contents.dawVersion())
                  .value(contents.savedAt(), TIME)
                  .constant(contents.read())
                  .list(contents.reasons(), CAUSE)
                  .list(contents.instances(), INSTANCE)
                  .optionalNumber(contents.formatVersion())
                  .value(contents.media(), MEDIA)
                  .texts(contents.needs().devices())
                  .number(contents.needs().tracks())
                  .texts(contents.needs().lostSettings())
                  .optionalNumber(contents.timing().sampleRate())
                  .optionalNumber(steps(contents.timing().tempo()))
                  .list(contents.neighbours(), NEIGHBOUR),
          in ->
              new Contents(
                  in.flag(),
                  in.optionalText(),
                  in.optionalText(),
                  in.optional(TIME),
                  in.constant(ReadState.values()),
                  in.list(CAUSE),
                  in.list(INSTANCE),
                  in.flag() ? in.integer() : null,
                  in.value(MEDIA),
                  new DawNeeds(in.texts(), in.integer(), List.of(), in.texts()),
                  new Timing(
                      in.flag() ? in.integer() : null,
                      in.flag() ? in.number() / StatedTiming.TEMPO_STEPS : null),
                  in.list(NEIGHBOUR)));

  private SessionCodecs() {}

  private static @Nullable Long steps(@Nullable Double tempo) {
    return tempo == null ? null : Math.round(tempo * StatedTiming.TEMPO_STEPS);
  }
}
