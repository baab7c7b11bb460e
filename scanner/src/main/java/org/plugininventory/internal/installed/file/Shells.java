package org.plugininventory.internal.installed.file;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises shells by name: files that hold many plugins without saying which. */
public final class Shells {
  private static final String WAVES = "waveshell";

  /** Parts of shells' file names, in lower case, with only letters and digits kept. */
  private static final List<String> SIGNS =
      List.of(WAVES, "vstshell", "vst3shell", "shellvst", "pluginshell", "pluginset");

  private Shells() {}

  public static boolean isShell(String stem) {
    // x42's wrapper offers all the plugins of an LV2 bundle as one VST2 file, Name.lv2.dll.
    return SIGNS.stream().anyMatch(letters(stem)::contains) || stem.endsWith(".lv2");
  }

  static @Nullable String vendorOf(String stem) {
    return letters(stem).startsWith(WAVES) ? "Waves" : null;
  }

  private static String letters(String stem) {
    StringBuilder letters = new StringBuilder();
    for (char c : stem.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return letters.toString();
  }
}
