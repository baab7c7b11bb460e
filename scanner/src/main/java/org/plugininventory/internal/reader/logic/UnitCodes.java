package org.plugininventory.internal.reader.logic;

import java.io.IOException;
import java.util.Arrays;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Markers;

/** The three codes that identify an Audio Unit. Zero stands for one that is not known. */
record UnitCodes(int type, int subtype, int manufacturer) {
  private static final byte[] TYPE = Cursor.mark("<key>type</key>");
  private static final byte[] SUBTYPE = Cursor.mark("<key>subtype</key>");
  private static final byte[] MANUFACTURER = Cursor.mark("<key>manufacturer</key>");
  private static final Markers KEYS = new Markers(TYPE, SUBTYPE, MANUFACTURER);

  private static final String OPENING = "<integer>";
  private static final int VALUE_BYTES = 48;

  /** Every type begins with "au". */
  private static final int TYPE_PREFIX = 'a' << 8 | 'u';

  /** The codes in a unit's property list, which is searched since it can be of any size. */
  static UnitCodes inState(Cursor in, long end) throws IOException {
    int type = 0;
    int subtype = 0;
    int manufacturer = 0;
    for (byte[] key; (key = in.find(KEYS, end)) != null; ) {
      long after = in.after(key.length);
      int value = integer(in.seek(after).text(Math.min(VALUE_BYTES, in.remaining())).strip());
      in.seek(after);
      if (Arrays.equals(key, SUBTYPE)) {
        subtype = value;
      } else if (Arrays.equals(key, MANUFACTURER)) {
        manufacturer = value;
      } else if (isType(value)) {
        type = value;
      }
    }
    return new UnitCodes(type, subtype, manufacturer);
  }

  private static int integer(String xml) {
    int end = xml.indexOf('<', 1);
    return xml.startsWith(OPENING) && end > 0
        ? (int) Decimals.whole(xml.substring(OPENING.length(), end))
        : 0;
  }

  private static boolean isType(int code) {
    return code >>> Short.SIZE == TYPE_PREFIX;
  }

  boolean isWhole() {
    return isType(type) && manufacturer != 0;
  }

  String id() {
    return PluginIds.threeCodes(type, subtype, manufacturer);
  }
}
