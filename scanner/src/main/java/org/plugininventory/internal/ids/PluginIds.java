package org.plugininventory.internal.ids;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the many ways in which DAWs write an id into the one that reports use. */
public final class PluginIds {
  /** "VST" in hex: the start of a class id that was made from a VST2 id. */
  private static final String VST2_MARK = "565354";

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private static final String NO_CLASS_ID = "0".repeat(32);

  private static final int NAME_IN_CLASS_ID = 14;

  private PluginIds() {}

  /** The low 32 bits as a VST2 id. Zero means that the file did not know the id. */
  public static @Nullable String vst2(long number) {
    return (int) number == 0 ? null : HEX.toHexDigits((int) number);
  }

  /** A class id written with or without braces and dashes; null if it is none, or all zeros. */
  public static @Nullable String vst3(@Nullable String text) {
    String digits =
        text == null
            ? ""
            : text.replace("-", "").replace("{", "").replace("}", "").replace(" ", "");
    return digits.length() == NO_CLASS_ID.length() && isHex(digits) && !digits.equals(NO_CLASS_ID)
        ? digits.toUpperCase(Locale.ROOT)
        : null;
  }

  private static boolean isHex(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Converts a class id to or from Windows memory order. */
  public static String swapGuidOrder(String classId) {
    byte[] b = HEX.parseHex(classId);
    byte[] swapped = {b[3], b[2], b[1], b[0], b[5], b[4], b[7], b[6]};
    return HEX.formatHex(swapped) + classId.substring(16);
  }

  /** The VST2 id inside a class id that was made from one. It does not tell the format. */
  public static @Nullable String embeddedVst2(String classId) {
    return classId.length() == 32 && classId.startsWith(VST2_MARK)
        ? classId.substring(6, 14)
        : null;
  }

  /** A class id made from a VST2 id ends in the first letters of the name, in lower case. */
  public static String nameInClassId(String id) {
    if (embeddedVst2(id) == null) {
      return "";
    }
    byte[] letters = HEX.parseHex(id, NAME_IN_CLASS_ID, id.length());
    String name = new String(letters, StandardCharsets.ISO_8859_1).replace('\0', ' ').strip();
    return name.chars().allMatch(c -> c >= ' ' && c <= '~') ? name : "";
  }

  /** The hash that REAPER keeps of a class id: FNV-1a in Windows memory order, top bit cleared. */
  public static String reaperHash(String classId) {
    int hash = 0x811C9DC5;
    for (byte b : HEX.parseHex(swapGuidOrder(classId))) {
      hash = (hash ^ (b & 0xFF)) * 0x01000193;
    }
    return HEX.toHexDigits(hash & Integer.MAX_VALUE);
  }

  /** An AU id (type, subtype, manufacturer) or an AAX id (manufacturer, product, plugin). */
  public static String threeCodes(long first, long second, long third) {
    return fourChars(first) + ':' + fourChars(second) + ':' + fourChars(third);
  }

  /** The low 32 bits as four Latin-1 characters, high byte first. */
  public static String fourChars(long code) {
    return new String(
        ByteBuffer.allocate(4).putInt((int) code).array(), StandardCharsets.ISO_8859_1);
  }

  /** The last part of an LV2's URI, with the part before it if it is only a number or a layout. */
  public static String nameInUri(String uri) {
    List<String> parts = Stream.of(uri.split("[/#:]", -1)).filter(part -> !part.isEmpty()).toList();
    if (parts.size() < 2) {
      return uri;
    }
    String last = parts.get(parts.size() - 1);
    return last.matches("(?i)\\d+|mono|stereo") ? parts.get(parts.size() - 2) + " " + last : last;
  }
}
