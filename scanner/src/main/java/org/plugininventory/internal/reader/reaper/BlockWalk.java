package org.plugininventory.internal.reader.reaper;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.io.CodePage;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.text.Lines;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginInstance.Stage;
import org.plugininventory.model.PluginRef;

/** One pass over a file's blocks, which knows at each line its track and what is switched off. */
final class BlockWalk {
  private enum Kind {
    /** The top of the file, which in an FX chain file is itself a chain. */
    FILE,
    PROJECT,
    TRACK,
    CHAIN,
    /** What an item plays. */
    SOURCE,
    METRONOME,
    OTHER,
    /** Holds nothing that REAPER loads: a plugin's state, or an extension's notes. */
    OPAQUE;

    boolean hasSettings() {
      return this != OTHER && this != OPAQUE;
    }
  }

  /** An open block. */
  private static final class Block {
    final Kind kind;
    @Nullable String track;

    /** The block of the track or of the master chain that it lies in. */
    @Nullable Block holder;

    boolean off;

    /** The block lies in what a frozen track had before it was frozen. */
    boolean frozen;

    boolean playsProject;
    Stage stage = Stage.CHAIN;
    ReaperMedia.@Nullable Loader loader;

    /** A plugin that is added at the block's end, with its state. */
    @Nullable PluginInstance plugin;

    @Nullable BlockState state;

    Block(Kind kind, @Nullable String track, boolean off) {
      this.kind = kind;
      this.track = track;
      this.off = off;
    }
  }

  private final Lines lines;
  private final Findings findings;
  private final ReaperMedia media;
  private final Deque<Block> outer = new ArrayDeque<>();
  private Block block = new Block(Kind.FILE, null, false);
  private int tracks;
  private boolean recognised;
  private boolean isProject;
  private boolean masterOff;
  private boolean metronomeOn;

  /** A {@code BYPASS} line came, so the next block is a plugin, whatever its tag. */
  private boolean pluginAnnounced;

  private boolean announcedOff;
  private @Nullable Tokens awaitingState;

  BlockWalk(Input input, Findings findings) throws IOException {
    this.lines = new Lines(input, CodePage.WESTERN);
    this.findings = findings;
    this.media = new ReaperMedia(findings.media());
  }

  /** {@code knownChain} is for a file whose name shows it to be a chain, even without plugins. */
  void read(boolean knownChain) throws IOException {
    boolean cutInLine = false;
    while (nextLine()) {
      if (awaitingState != null) {
        report(awaitingState, lines.text());
        awaitingState = null;
      }
      char first = lines.first();
      if (first == '<') {
        open();
      } else if (first == '>' && lines.isOneCharacter()) {
        close();
      } else if (block.state != null) {
        block.state.add(lines);
      } else if (block.kind.hasSettings()) {
        setting(first);
        cutInLine = !lines.isEnded() && !lines.startsWithWord("WAK");
      }
    }
    endState(block);
    for (Block open : outer) {
      endState(open);
    }
    if (!recognised && !knownChain) {
      throw new UnreadableException(Cause.of("song.notReaperProject"));
    }
    if (lines.sawHole()) {
      throw new UnreadableException(Cause.of("song.zeroedText"));
    }
    if (!outer.isEmpty() || pluginAnnounced || cutInLine) {
      throw UnreadableException.endsEarly();
    }
  }

  private boolean nextLine() throws IOException {
    boolean everyLine = awaitingState != null || block.state != null || block.kind.hasSettings();
    return everyLine ? lines.next() : lines.nextWithAngleBracket();
  }

  private Tokens tokens() {
    return Tokens.of(lines.text());
  }

  /** The first letter rules out most lines. */
  private void setting(char first) {
    if (block.kind == Kind.SOURCE) {
      if (first == 'F' && lines.startsWithWord("FILE")) {
        MediaUse use = MediaUse.of(block.track, null);
        if (block.playsProject) {
          media.subproject(tokens().at(1), use);
        } else {
          media.file(tokens().at(1), use);
        }
      } else if (first == 'S' && lines.startsWithWord("SAMPLES")) {
        tokens().values().forEach(path -> media.file(path, MediaUse.of(block.track, null)));
      }
    } else if (block.kind == Kind.METRONOME) {
      if (first == 'S' && lines.startsWithWord("SAMPLES")) {
        tokens().values().forEach(path -> media.click(path, metronomeOn));
      } else if (first == 'S' && lines.startsWithWord("SPLDEF")) {
        media.click(tokens().at(3), metronomeOn);
      }
    } else if (first == 'R' && block.kind == Kind.PROJECT && lines.startsWithWord("RECORD_PATH")) {
      media.recordPaths(tokens());
    } else if (first == 'T' && block.kind == Kind.PROJECT && lines.startsWithWord("TEMPO")) {
      findings.timing().tempo(tokens().at(1));
    } else if (first == 'S' && block.kind == Kind.PROJECT && lines.startsWithWord("SAMPLERATE")) {
      // Unless the rate is switched on, the project runs at that of the audio device.
      Tokens rate = tokens();
      findings.timing().sampleRate(rate.at(2).equals("0") ? null : rate.at(1));
    } else if (first == 'B' && lines.startsWithWord("BYPASS")) {
      if (block.kind == Kind.CHAIN || block.kind == Kind.FILE) {
        Tokens flags = tokens();
        pluginAnnounced = true;
        announcedOff = Decimals.whole(flags.at(1)) != 0 || Decimals.whole(flags.at(2)) != 0;
        recognised = true;
      }
    } else if (block.kind == Kind.TRACK) {
      if (first == 'N' && lines.startsWithWord("NAME")) {
        String name = tokens().at(1);
        block.track = name.isBlank() ? block.track : name;
      } else if (first == 'F' && lines.startsWithWord("FX")) {
        block.off = tokens().at(1).equals("0");
      }
    } else if (first == 'M' && lines.startsWithWord("MASTER_FX")) {
      masterOff = tokens().at(1).equals("0");
    }
  }

  private void open() throws UnreadableException {
    if (lines.startsWithWord("<REAPER_PROJECT")) {
      startProject(tokens());
      return;
    }
    boolean announced = pluginAnnounced;
    boolean off = block.off || (announced && announcedOff);
    pluginAnnounced = false;
    if (block.kind == Kind.OPAQUE) {
      // The state of a CLAP or LV2 lies in blocks inside the plugin's.
      BlockState state = block.plugin == null && block.loader != null ? null : block.state;
      push(Kind.OPAQUE, null, false);
      block.state = state;
      return;
    }
    switch (lines.firstWord()) {
      case "<TRACK" -> {
        recognised = true;
        push(Kind.TRACK, "Track " + ++tracks, false);
      }
      case "<FREEZE" -> {
        push(Kind.OTHER, block.track, off);
        block.frozen = true;
      }
      case "<SOURCE" -> {
        push(findings.wantsMedia() ? Kind.SOURCE : Kind.OTHER, block.track, off);
        block.playsProject = lines.startsWithWord("<SOURCE RPP_PROJECT");
      }
      case "<METRONOME" -> {
        // The lowest bit is the switch. The others say when it clicks and counts in.
        metronomeOn = (Decimals.whole(tokens().at(1)) & 1) != 0;
        push(findings.wantsMedia() ? Kind.METRONOME : Kind.OTHER, null, false);
      }
      case "<MASTERFXLIST" -> push(Kind.CHAIN, "Master", masterOff);
      case "<FXCHAIN", "<CONTAINER" -> push(Kind.CHAIN, block.track, off);
      // The track's FX switch leaves these running.
      case "<FXCHAIN_REC", "<TAKEFX" -> {
        push(Kind.CHAIN, block.track, false);
        block.stage = lines.startsWithWord("<TAKEFX") ? Stage.CLIP : Stage.INPUT;
      }
      case "<VIDEO_EFFECT", "<EXTENSIONS", "<EXTSTATE", "<PROJBAY" ->
          push(Kind.OPAQUE, null, false);
      case "<VST", "<AU", "<CLAP", "<LV2", "<DX", "<JS" -> openPlugin(off);
      default -> {
        if (announced) {
          openPlugin(off);
        } else {
          push(Kind.OTHER, block.track, off);
        }
      }
    }
  }

  private void openPlugin(boolean off) throws UnreadableException {
    Tokens line = tokens();
    recognised = true;
    push(Kind.OPAQUE, block.track, off);
    block.loader = findings.wantsMedia() ? ReaperMedia.Loader.of(line) : null;
    if (block.loader != null) {
      block.state = new BlockState(Limits.BYTES_IN_MEMORY);
    }
    if (FxLine.needsState(line)) {
      awaitingState = line;
    } else {
      report(line, "");
    }
  }

  private void report(Tokens line, String state) throws UnreadableException {
    // A cut line would give a wrong name or id. It is skipped, and read() reports the cut.
    PluginRef plugin = lines.isEnded() || lines.first() == '>' ? FxLine.plugin(line, state) : null;
    if (plugin == null) {
      return;
    }
    PluginInstance instance =
        new PluginInstance(plugin, block.track, block.off)
            .withRole(FxLine.roleOf(line))
            .withFrozen(block.frozen)
            .withStage(block.stage);
    int wanted = findings.states().bytesWanted(plugin);
    if (wanted > 0) {
      block.plugin = instance;
      block.state = new BlockState(wanted);
    } else {
      findings.add(instance, block.holder);
    }
  }

  /** A backup may hold several saves, the newest last. */
  private void startProject(Tokens header) throws UnreadableException {
    findings.startOver();
    outer.clear();
    block = new Block(Kind.FILE, null, false);
    isProject = true;
    tracks = 0;
    masterOff = false;
    pluginAnnounced = false;
    recognised = true;
    String version = header.at(2);
    int platform = version.indexOf('/');
    findings.savedBy(null, platform < 0 ? version : version.substring(0, platform));
    findings.savedOn(Instant.ofEpochMilli(TimeUnit.SECONDS.toMillis(Decimals.whole(header.at(3)))));
    push(Kind.PROJECT, null, false);
  }

  private void push(Kind kind, @Nullable String track, boolean off) throws UnreadableException {
    outer.push(block);
    Limits.checkNesting(outer.size());
    Block around = block;
    block = new Block(kind, track, off);
    block.holder =
        kind == Kind.TRACK || (around.holder == null && track != null) ? block : around.holder;
    block.frozen = around.frozen;
    block.stage = around.stage;
  }

  private void endState(Block ended) throws UnreadableException {
    BlockState state = ended.state;
    if (state != null && ended.plugin != null) {
      findings.add(ended.plugin, limit -> state.bytes(), ended.holder);
    } else if (state != null && ended.loader != null) {
      media.readState(ended.loader, state, ended.track);
    }
  }

  private void close() throws UnreadableException {
    endState(block);
    pluginAnnounced = false;
    if (!outer.isEmpty()) {
      block = outer.pop();
    } else if (isProject) {
      // FX chains that scripts write often end with one too many. A project never does.
      findings.partial(Cause.of("song.closesBlockNeverOpened"));
    }
  }
}
