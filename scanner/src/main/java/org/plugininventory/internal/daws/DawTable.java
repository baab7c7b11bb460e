package org.plugininventory.internal.daws;

import static org.plugininventory.internal.daws.DawFacts.madeFor;
import static org.plugininventory.internal.daws.DawProduct.program;
import static org.plugininventory.model.Os.LINUX;
import static org.plugininventory.model.Os.MACOS;
import static org.plugininventory.model.Os.WINDOWS;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.session.DawReader;
import org.plugininventory.internal.session.ardour.ArdourReader;
import org.plugininventory.internal.session.bitwig.BitwigReader;
import org.plugininventory.internal.session.carla.CarlaReader;
import org.plugininventory.internal.session.cubase.CubaseReader;
import org.plugininventory.internal.session.dawproject.DawProjectReader;
import org.plugininventory.internal.session.flstudio.FlStudioReader;
import org.plugininventory.internal.session.live.LiveReader;
import org.plugininventory.internal.session.lmms.LmmsReader;
import org.plugininventory.internal.session.logic.LogicReader;
import org.plugininventory.internal.session.protools.ProToolsReader;
import org.plugininventory.internal.session.qtractor.QtractorReader;
import org.plugininventory.internal.session.reaper.ReaperReader;
import org.plugininventory.internal.session.renoise.RenoiseReader;
import org.plugininventory.internal.session.studioone.StudioOneReader;
import org.plugininventory.internal.session.waveform.WaveformReader;
import org.plugininventory.model.Daw;

/**
 * Every DAW, with its reader and its facts. docs/manual/daws.md and matching.md give the sources.
 */
public final class DawTable {
  private record Entry(DawFacts facts, @Nullable DawReader reader) {
    static Entry readBy(DawReader reader) {
      return new Entry(reader.facts(), reader);
    }

    static Entry notRead(DawFacts facts) {
      return new Entry(facts, null);
    }
  }

  private static final Map<Daw, Entry> ENTRIES = new EnumMap<>(Daw.class);

  static {
    for (Daw daw : Daw.values()) {
      ENTRIES.put(daw, entry(daw));
    }
  }

  private DawTable() {}

  public static DawFacts facts(Daw daw) {
    return Objects.requireNonNull(ENTRIES.get(daw)).facts();
  }

  public static List<DawProduct> products() {
    return ENTRIES.values().stream().flatMap(entry -> entry.facts().products().stream()).toList();
  }

  public static List<DawReader> readers() {
    return ENTRIES.values().stream().map(Entry::reader).filter(Objects::nonNull).toList();
  }

  /** The switch has no default, so a new DAW does not compile until it has a line here. */
  private static Entry entry(Daw daw) {
    return switch (daw) {
      case STUDIO_ONE -> Entry.readBy(new StudioOneReader());
      case LIVE -> Entry.readBy(new LiveReader());
      case REAPER -> Entry.readBy(new ReaperReader());
      case FL_STUDIO -> Entry.readBy(new FlStudioReader());
      case CUBASE -> Entry.readBy(new CubaseReader());
      case LOGIC -> Entry.readBy(new LogicReader());
      case BITWIG -> Entry.readBy(new BitwigReader());
      case PRO_TOOLS -> Entry.readBy(new ProToolsReader());
      case DAWPROJECT -> Entry.readBy(new DawProjectReader());
      case ARDOUR -> Entry.readBy(new ArdourReader());
      case LMMS -> Entry.readBy(new LmmsReader());
      case RENOISE -> Entry.readBy(new RenoiseReader());
      case WAVEFORM -> Entry.readBy(new WaveformReader());
      case QTRACTOR -> Entry.readBy(new QtractorReader());
      case CARLA -> Entry.readBy(new CarlaReader());
      case CAKEWALK ->
          Entry.notRead(
              madeFor(WINDOWS)
                  .installedAs(
                      program(daw).onWindows("Cakewalk/Cakewalk Core/Cakewalk.exe"),
                      program(daw, "Sonar").onWindows("Cakewalk/Sonar*/Sonar*.exe")));
      case REASON ->
          Entry.notRead(
              madeFor(MACOS, WINDOWS)
                  .installedAs(
                      program(daw).onMac("Reason*").onWindows("Propellerhead/Reason*/Reason.exe")));
      case DIGITAL_PERFORMER ->
          Entry.notRead(
              madeFor(MACOS, WINDOWS)
                  .installedAs(
                      program(daw)
                          .onMac("Digital Performer*")
                          .onWindows("MOTU/Digital Performer*/*.exe")));
      case MAINSTAGE -> Entry.notRead(madeFor(MACOS).installedAs(program(daw).onMac("MainStage*")));
      case SAMPLITUDE, MIXCRAFT, ACID, CANTABILE -> Entry.notRead(madeFor(WINDOWS));
      case LUNA, MASCHINE, MPC, AUDITION, WAVELAB, MULAB, GIG_PERFORMER ->
          Entry.notRead(madeFor(MACOS, WINDOWS));
      case AUDACITY -> Entry.notRead(madeFor(MACOS, WINDOWS, LINUX));
    };
  }
}
