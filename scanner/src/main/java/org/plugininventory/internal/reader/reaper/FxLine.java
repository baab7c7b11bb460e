package org.plugininventory.internal.reader.reaper;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.EndianUtils;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.ids.ReaperLabel;
import org.plugininventory.internal.io.jsfx.StockJsfx;
import org.plugininventory.internal.io.text.EncodedBytes;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** The line that opens a plugin's block. */
final class FxLine {
  private static final int LABEL = 1;
  private static final int VST_FILE = 2;
  private static final int VST_ID = 5;
  private static final int AU_VENDOR_AND_NAME = 2;
  private static final int AU_TYPE = 4;
  private static final int TEXT_ID = 2;

  /** Characters of base64 that hold the four bytes of an id. */
  private static final int ENCODED_ID = 8;

  /** A label starts with a prefix such as {@code VST3i:}. */
  private static final Pattern FORMAT_PREFIX = Pattern.compile("^[^ :]{1,7}:");

  /** The files of REAPER's own plugins, whose labels do not always name Cockos. */
  private static final Set<String> BUNDLED_FILES =
      Set.of(
          """
          reacast reacomp reacontrolmidi readelay reaeq reafir reagate reainsert realimit reaninjam
          reapitch reasamplomatic reastream reasurround reasurround2 reasyndr reasynth reatune
          reaverb reaverbate reavocode reavoice reaxcomp
          """
              .split("\\s"));

  private FxLine() {}

  /**
   * The plugin, or null for one of REAPER's own.
   *
   * @param state the block's first line, where REAPER 4 and older keep a VST2's id
   */
  static @Nullable PluginRef plugin(Tokens line, String state) throws UnreadableException {
    String label = line.at(LABEL);
    Limits.checkName(label);
    String textId = line.at(TEXT_ID).isEmpty() ? null : line.at(TEXT_ID);
    return switch (line.at(0)) {
      case "<VST" -> vst(line, state);
      case "<AU" -> audioUnit(line);
      case "<CLAP" -> labelled(PluginFormat.CLAP, textId, label);
      case "<LV2" -> labelled(PluginFormat.LV2, textId, label);
      case "<DX" ->
          PluginRef.of(PluginFormat.DX, null, ReaperLabel.withoutChannels(unprefixed(label)), null);
      case "<JS" ->
          StockJsfx.contains(label)
              ? null
              : PluginRef.of(PluginFormat.JSFX, null, label, null)
                  .withFileName(PathNames.last(label));
      default ->
          labelled(PluginFormat.UNKNOWN, null, label.isEmpty() ? line.at(0).substring(1) : label);
    };
  }

  static boolean needsState(Tokens line) {
    return line.at(0).equals("<VST") && line.at(VST_ID).isEmpty();
  }

  private static @Nullable PluginRef vst(Tokens line, String state) {
    ReaperLabel label = ReaperLabel.of(unprefixed(line.at(LABEL)));
    String file = before('<', PathNames.last(line.at(VST_FILE)));
    String lowerFile = file.toLowerCase(Locale.ROOT);
    if (isBundled(label, lowerFile)) {
      return null;
    }
    String number = line.at(VST_ID);
    int brace = number.indexOf('{');
    boolean vst3 = line.at(LABEL).matches("VST3i?:.*") || brace >= 0 || lowerFile.endsWith(".vst3");
    String id =
        !vst3
            ? PluginIds.vst2(number.isEmpty() ? idIn(state) : Decimals.leading(number))
            : brace < 0 ? null : PluginIds.vst3(number.substring(brace));
    PluginFormat format = vst3 ? PluginFormat.VST3 : PluginFormat.VST2;
    return PluginRef.of(format, id, label.name(), label.vendor()).withFileName(file);
  }

  /** The ReaPlugs, which are installed apart from REAPER, have "standalone" in their file names. */
  private static boolean isBundled(ReaperLabel label, String file) {
    return BUNDLED_FILES.contains(before('.', file))
        || ("Cockos".equals(label.vendor()) && !file.contains("standalone"));
  }

  private static int idIn(String state) {
    byte[] start = EncodedBytes.base64(state.substring(0, Math.min(ENCODED_ID, state.length())));
    return start.length < Integer.BYTES ? 0 : EndianUtils.readSwappedInteger(start, 0);
  }

  private static PluginRef audioUnit(Tokens line) {
    String id = Decimals.audioUnit(line.at(AU_TYPE), line.at(AU_TYPE + 1), line.at(AU_TYPE + 2));
    String both = line.at(AU_VENDOR_AND_NAME);
    int colon = both.contains(": ") ? both.indexOf(": ") : both.indexOf(':');
    if (colon > 0) {
      return PluginRef.of(PluginFormat.AU, id, both.substring(colon + 1), both.substring(0, colon));
    }
    return labelled(PluginFormat.AU, id, line.at(LABEL));
  }

  private static PluginRef labelled(PluginFormat format, @Nullable String id, String label) {
    ReaperLabel parts = ReaperLabel.of(unprefixed(label));
    return PluginRef.of(format, id, parts.name(), parts.vendor());
  }

  private static String before(char mark, String text) {
    int at = text.indexOf(mark);
    return at < 0 ? text : text.substring(0, at);
  }

  private static String unprefixed(String label) {
    return FORMAT_PREFIX.matcher(label).replaceFirst("");
  }

  /** REAPER marks an instrument with an i after its format, as in {@code VST3i:}. */
  static PluginInstance.Role roleOf(Tokens line) {
    Matcher prefix = FORMAT_PREFIX.matcher(line.at(LABEL));
    return prefix.find()
        ? PluginInstance.Role.of(prefix.group().endsWith("i:"))
        : line.at(0).equals("<JS") ? PluginInstance.Role.EFFECT : PluginInstance.Role.UNKNOWN;
  }
}
