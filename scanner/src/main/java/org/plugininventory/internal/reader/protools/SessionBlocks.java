package org.plugininventory.internal.reader.protools;

import java.io.IOException;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.reader.Findings;

/** One pass over a session's outermost blocks. */
final class SessionBlocks {
  private static final int VERSION = 3;
  private static final int AUDIO_LIST = 0x1004;
  private static final int VIDEO_LIST = 0x1006;
  private static final int AUDIO_SETTINGS = 0x1028;
  private static final int PLUGIN_LIST = 0x1018;
  private static final int TRACKS = 0x2624;

  /** Pro Tools 10 runs AAX, RTAS and TDM plugins; later versions only AAX. */
  private static final int FIRST_WITH_ONLY_AAX = 11;

  private final Cursor in;
  private final Findings findings;
  private final PluginList plugins = new PluginList();

  private int majorVersion = -1;

  SessionBlocks(Cursor in, Findings findings) {
    this.in = in;
    this.findings = findings;
  }

  void read() throws IOException {
    // The first block holds the offset of the last one, which reveals a file cut between blocks.
    long lastBlock = in.skip(Block.HEAD_BYTES - Short.BYTES).u32();
    in.seek(Unscrambler.HEADER_BYTES);
    findings.media().begin();
    try {
      in.seek(Block.read(in).end());
      while (in.remaining() > 0) {
        readBlock();
      }
    } finally {
      plugins.report(majorVersion >= FIRST_WITH_ONLY_AAX, findings);
    }
    if (lastBlock >= in.size()) {
      throw UnreadableException.endsEarly();
    }
    if (!plugins.isWhole()) {
      findings.partial(Cause.of("song.sessionPluginListMissing"));
    }
  }

  private void readBlock() throws IOException {
    Block block = Block.read(in);
    if (block.type() == VERSION) {
      readVersion(block);
    } else if (block.type() == AUDIO_LIST && findings.wantsMedia()) {
      FileList.read(in, block, "Audio Files", findings.media());
    } else if (block.type() == VIDEO_LIST && findings.wantsMedia()) {
      FileList.read(in, block, "Video Files", findings.media());
    } else if (block.type() == AUDIO_SETTINGS
        && block.end() - in.position() >= Short.BYTES + Integer.BYTES) {
      findings.timing().sampleRate(in.skip(Short.BYTES).i32());
    } else if (block.type() == PLUGIN_LIST) {
      plugins.read(in, block);
    } else if (block.type() == TRACKS) {
      plugins.readInserts(in, block);
    }
    in.seek(block.end());
  }

  private void readVersion(Block block) throws IOException {
    String product = in.skip(1).countedText(block.end());
    long parts = in.u32();
    if (product != null && parts > 0 && parts * Integer.BYTES < block.end() - in.position()) {
      majorVersion = in.i32();
      String version = in.skip((parts - 1) * Integer.BYTES).countedText(block.end());
      findings.savedBy(
          product, version != null && version.startsWith("v") ? version.substring(1) : version);
    }
  }
}
