package org.plugininventory.internal.reader.cubase;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.CodePage;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Magic;
import org.plugininventory.internal.io.Markers;
import org.plugininventory.internal.reader.Findings;

/** A project's outer chunks: pairs of a part's name and its archive of objects. */
final class Container {
  private static final byte[] MAGIC = Cursor.mark("RIFF");
  private static final byte[] MAGIC_64_BIT = Cursor.mark("RIF2");
  private static final byte[] FORM = Cursor.mark("NUND");
  private static final byte[] PART_NAME = Cursor.mark("ROOT");
  private static final int TAG_BYTES = 4;
  private static final byte[] ZEROED_TAG = new byte[TAG_BYTES];

  private static final byte[] VERSION_CLASS = Cursor.mark("PAppVersion\0");
  private static final Markers VERSIONS = new Markers(VERSION_CLASS);

  /** Parts that repeat names from the mixer, and hold no plugins. */
  private static final Set<String> WITHOUT_PLUGINS = Set.of("WindowLayouts", "ProjectLayouts");

  private final Cursor in;
  private final int sizeBytes;
  private String version = "";

  private Container(Cursor in, int sizeBytes) {
    this.in = in;
    this.sizeBytes = sizeBytes;
  }

  /** Null for another program's file. */
  static @Nullable Container of(Input input) throws IOException {
    byte[] head = input.head(TAG_BYTES + Long.BYTES + TAG_BYTES);
    boolean wide = Magic.starts(head, MAGIC_64_BIT);
    if (!wide && !Magic.starts(head, MAGIC)) {
      return null;
    }
    int sizeBytes = wide ? Long.BYTES : Integer.BYTES;
    if (head.length <= TAG_BYTES + sizeBytes) {
      throw UnreadableException.endsEarly();
    }
    return Magic.starts(Arrays.copyOfRange(head, TAG_BYTES + sizeBytes, head.length), FORM)
        ? new Container(Cursor.over(input, ByteOrder.BIG_ENDIAN).with(CodePage.WESTERN), sizeBytes)
        : null;
  }

  void read(Findings findings) throws IOException {
    Mixer mixer = new Mixer(findings);
    try {
      readParts(mixer, findings);
    } finally {
      mixer.report();
    }
  }

  private void readParts(Mixer mixer, Findings findings) throws IOException {
    findings.media().begin();
    in.seek(TAG_BYTES);
    long statedSize = size();
    in.skip(TAG_BYTES);
    boolean cut = statedSize < 0 || statedSize > in.remaining();
    ArchiveSearch search = new ArchiveSearch(in, sizeBytes, mixer);
    boolean hasTracks = false;
    String part = "";
    while (in.remaining() > 0) {
      if (in.position() < statedSize && in.isAt(ZEROED_TAG)) {
        findings.zeroed();
      }
      boolean isName = in.isAt(PART_NAME);
      in.skip(TAG_BYTES);
      long length = size();
      boolean fits = length >= 0 && length <= in.remaining();
      cut |= !fits;
      long end = fits ? in.after(length) : in.size();
      if (isName) {
        part = in.text(in.u32());
        hasTracks |= part.startsWith("Arrangement");
      } else if (part.equals("Version")) {
        readVersion(end, findings);
      } else if (!WITHOUT_PLUGINS.contains(part)) {
        long start = in.position();
        // SX saves its version last, and later releases first.
        search.through(end, version.isEmpty() && part.equals("Devices"));
        if (part.startsWith("Arrangement") && findings.wantsMedia()) {
          new PathObjects(in.seek(start), sizeBytes, findings.media()).read(end);
        }
      }
      in.seek(end);
    }
    if (cut) {
      throw UnreadableException.endsEarly();
    }
    if (!hasTracks || !(mixer.recognised || hasSlotStrings())) {
      findings.partial(Cause.of("song.unknownMixerLayout"));
    }
  }

  private long size() throws IOException {
    return in.word(sizeBytes == Long.BYTES);
  }

  private void readVersion(long end, Findings findings) throws IOException {
    if (in.find(VERSIONS, end) != null) {
      in.skip(VERSION_CLASS.length + Short.BYTES + sizeBytes);
      String application = in.text(in.u32());
      version = in.text(in.u32()).replace("Version ", "");
      findings.savedBy(application, version);
    }
  }

  /** Cubase SX 2 and 3 save only slot strings, so finding no mixer there means "no plugins". */
  private boolean hasSlotStrings() {
    return version.startsWith("2.") || version.startsWith("3.");
  }
}
