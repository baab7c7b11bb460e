package org.plugininventory.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;

/**
 * A vendor under one key, however it was spelt.
 *
 * @param name the usual spelling
 * @param prefixes how a plugin's or file's name may start with it, squashed
 * @param vst2Marks how its VST2 ids start
 */
public record Vendor(String key, String name, List<String> prefixes, List<String> vst2Marks) {
  private static final int SHORTEST_SHARED_START = 4;

  /** Whether they are one company. "Lindell" and "Lindell Plugins AB" are. */
  public boolean sameAs(Vendor other) {
    if (key.equals(other.key)) {
      return true;
    }
    return !(Vendors.isListed(this) && Vendors.isListed(other))
        && Math.min(key.length(), other.key.length()) >= SHORTEST_SHARED_START
        && (key.startsWith(other.key) || other.key.startsWith(key));
  }

  /** Whether a VST2 id has the letters that this vendor starts its own with. */
  public boolean couldOwn(String vst2Id) {
    HexFormat hex = HexFormat.of().withUpperCase();
    return vst2Marks.stream()
        .anyMatch(mark -> vst2Id.startsWith(hex.formatHex(mark.getBytes(UTF_8))));
  }
}
