package org.plugininventory.internal.reader.flstudio;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.reader.state.FileTexts;
import org.plugininventory.model.MediaUse;

/** The files in the states of FL Studio's own samplers and its convolver. */
final class DeviceFiles {
  private enum Layout {
    /** Every path is a sound that it loads. */
    PATHS,
    /** One path near the start, after a byte that is zero if the state holds the sound too. */
    PATH_OR_SOUND,
    /** The zones' sounds may lie inside the instrument's own file instead. */
    ZONES
  }

  private record Device(String name, Layout layout) {}

  private static final List<Device> DEVICES =
      List.of(
          new Device("FPC", Layout.PATHS),
          new Device("Fruity Slicer", Layout.PATHS),
          new Device("Wave Traveller", Layout.PATHS),
          new Device("Slicex", Layout.PATH_OR_SOUND),
          new Device("Fruity Convolver", Layout.PATH_OR_SOUND),
          new Device("DirectWave", Layout.ZONES),
          new Device("Fruity Soundfont Player", Layout.PATHS));

  private static final int HEAD_BYTES = 512;

  /** A variable, a drive or a root. Pads and zones are named after their files, without one. */
  private static final Pattern ROOTED = Pattern.compile("[%\\\\/]|[A-Za-z]:");

  private DeviceFiles() {}

  /** An early DirectWave has fields of a fixed size, which keep the ends of longer, older paths. */
  private static boolean isWhole(FileTexts.Found path, byte[] state, Device device) {
    return ROOTED.matcher(path.text()).lookingAt()
        && !(device.layout() == Layout.ZONES && before(path, state) >= ' ');
  }

  /** The byte before the one that counts a text, or that ends the text before it. */
  private static int before(FileTexts.Found path, byte[] state) {
    return path.start() < 2 ? 0 : state[path.start() - 2];
  }

  /** Reads the state at the cursor, if the module is one of these devices. */
  static void read(
      String module, Cursor in, long end, Samples samples, Supplier<@Nullable String> track)
      throws IOException {
    for (Device device : DEVICES) {
      if (device.name().equalsIgnoreCase(module)) {
        boolean single = device.layout() == Layout.PATH_OR_SOUND;
        int most = single ? HEAD_BYTES : Limits.STATE_BYTES;
        byte[] state = in.block((int) Math.min(end - in.position(), most));
        MediaUse use =
            new MediaUse(List.of(), device.name(), device.layout() == Layout.ZONES, null);
        for (FileTexts.Found path : FileTexts.in(state)) {
          if (single ? before(path, state) == 1 : isWhole(path, state, device)) {
            samples.add(path.text(), use, track);
          }
        }
      }
    }
  }
}
