package org.plugininventory.internal.reader.protools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** The session's list of the plugin variants that it uses, and the inserts that use each. */
final class PluginList {
  private static final int ENTRY = 0x1017;
  private static final int TRACK_NAME = 0x2619;
  private static final int INSERT = 0x2616;
  private static final int INSERT_PLUGIN = 0x2615;
  private static final int BEFORE_ENTRY_NUMBER = 0x2626;
  private static final int EMPTY = 0xFF;
  private static final int CODES_BYTES = 3 * Integer.BYTES;
  private static final int LAYOUT_BYTES = 7;

  /**
   * A reversed domain, such as {@code com.fabfilter.} or {@code uk.co.audified.}, at an id's start.
   */
  private static final Pattern DOMAIN =
      Pattern.compile("(?:[a-z]{2,3}\\.){1,2}?(?!(?:com?|uk|org|net)\\.)([^.]+)\\.");

  /** What the project templates of JUCE and Xcode put there. */
  private static final Set<String> PLACEHOLDERS = Set.of("yourcompany", "mycompany", "example");

  private record Entry(String name, String id, String bundleId) {}

  private record Insert(int entry, @Nullable String track, int trackNumber) {}

  private final List<Insert> inserts = new ArrayList<>();

  /** Third-party entries, by their place in the list. */
  private final Map<Integer, Entry> entries = new LinkedHashMap<>();

  private int places;
  private boolean found;
  private boolean understood = true;

  boolean isWhole() {
    return found && understood;
  }

  void read(Cursor in, Block list) throws IOException {
    found = true;
    long left = in.u32();
    for (; left > 0 && in.position() < list.end(); left--) {
      Block entry = Block.read(in);
      understood &= entry.type() == ENTRY && entry.end() <= list.end() && readEntry(in, entry);
      in.seek(entry.end());
      Limits.checkInstanceCount(++places);
    }
    understood &= left == 0 && Block.next(in, list.end()) == null;
  }

  private boolean readEntry(Cursor in, Block entry) throws IOException {
    if (in.u8() == EMPTY) {
      return true;
    }
    String name = in.countedText(entry.end());
    if (name == null || entry.end() - in.position() < CODES_BYTES) {
      return false;
    }
    String id = PluginIds.threeCodes(in.i32(), in.i32(), in.i32());
    in.seek(Math.min(entry.end(), in.position() + LAYOUT_BYTES));
    String bundleId = Objects.requireNonNullElse(in.countedText(entry.end()), "");
    if (!id.startsWith("Digi:") && !bundleId.startsWith("com.avid.")) {
      entries.put(places, new Entry(name, id, bundleId));
    }
    return true;
  }

  /** Only a .ptx has this block. */
  void readInserts(Cursor in, Block tracks) throws IOException {
    inserts.clear();
    String track = null;
    int trackNumber = 0;
    for (Block block; !entries.isEmpty() && (block = Block.next(in, tracks.end())) != null; ) {
      if (block.type() == TRACK_NAME) {
        track = in.countedText(block.end());
        trackNumber++;
        in.seek(block.end());
      } else if (block.type() == INSERT) {
        if (block.enters(in, INSERT_PLUGIN) && block.enters(in, BEFORE_ENTRY_NUMBER)) {
          Limits.checkInstanceCount(inserts.size() + 1L);
          inserts.add(new Insert(in.u16(), track, trackNumber));
        }
        in.seek(block.end());
      }
    }
  }

  /** Adds an instance for each insert, and one for each entry that no insert was found to use. */
  void report(boolean onlyAax, Findings findings) throws UnreadableException {
    Map<Integer, Entry> unplaced = new LinkedHashMap<>(entries);
    for (Insert insert : inserts) {
      Entry entry = entries.get(insert.entry());
      if (entry != null) {
        unplaced.remove(insert.entry());
        findings.add(
            new PluginInstance(plugin(entry, onlyAax), insert.track(), false),
            insert.trackNumber());
      }
    }
    for (Entry entry : unplaced.values()) {
      findings.add(new PluginInstance(plugin(entry, onlyAax), null, false), null);
    }
  }

  /** An older session's plugin may be RTAS or TDM, which no AAX id should be claimed for. */
  private static PluginRef plugin(Entry entry, boolean onlyAax) {
    return onlyAax || !entry.bundleId().isEmpty()
        ? PluginRef.of(PluginFormat.AAX, entry.id(), entry.name(), vendorIn(entry.bundleId()))
        : PluginRef.of(PluginFormat.UNKNOWN, null, entry.name(), null);
  }

  private static @Nullable String vendorIn(String bundleId) {
    Matcher domain = DOMAIN.matcher(bundleId);
    return domain.lookingAt() && !PLACEHOLDERS.contains(domain.group(1).toLowerCase(Locale.ROOT))
        ? domain.group(1)
        : null;
  }
}
