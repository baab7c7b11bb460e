package org.plugininventory.internal.reader.studioone;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.platform.PathNames;

/** The settings files of an archive's devices, and the files that those of a built-in one name. */
final class DevicePresets {
  /** Common devices that load no files. Their settings, named after them, are not inflated. */
  private static final Set<String> WITHOUT_FILES =
      Set.of(
          """
          Analog Delay,Autofilter,Beat Delay,Binaural Pan,Bitcrusher,Channel Strip,Chorus,Compressor
          Dual Pan,Expander,Fat Channel,Flanger,Gate,Groove Delay,Level Meter,Limiter,Mai Tai,Mixtool
          Mixverb,Mojito,Multiband Dynamics,Phase Meter,Phaser,Pro EQ,RedlightDist,Room Reverb,Scope
          Spectrum Meter,Tricomp,Tuner,X-Trem
          """
              .split("[,\n]"));

  private static final int HEAD_BYTES = 2048;
  private static final String URL = "url=\"";
  private static final String PACKAGED = "programPackageID=\"";
  private static final String ZONES = "x:id=\"programData\"";

  private static final XmlSelection URLS = new XmlSelection().keep("u");

  private DevicePresets() {}

  static List<String> urlsIn(Archive archive, Archive.Entry preset) throws IOException {
    if (WITHOUT_FILES.contains(deviceOf(preset.name())) || PathNames.isAppleDouble(preset.name())) {
      return List.of();
    }
    Limits.checkInMemory(preset.size());
    try (InputStream in = archive.open(preset)) {
      byte[] head = in.readNBytes(HEAD_BYTES);
      String text = new String(head, ISO_8859_1);
      if (!isOfABuiltIn(text)) {
        return List.of();
      }
      int zones = packagedZones(text);
      if (zones < 0) {
        // The spare byte makes the read go to the end, where the checksum is tested.
        byte[] all = Arrays.copyOf(head, (int) preset.size() + 1);
        int length = head.length + in.readNBytes(all, head.length, all.length - head.length);
        text = new String(all, 0, length, ISO_8859_1);
        zones = packagedZones(text);
      }
      return urls(zones < 0 ? text : text.substring(0, zones));
    }
  }

  static boolean isOfABuiltIn(String preset) {
    return preset.lastIndexOf("<AudioEffectPreset", HEAD_BYTES) >= 0;
  }

  /** Where the zones of a packaged program start, which lie inside its one file; else -1. */
  private static int packagedZones(String text) {
    int zones = text.indexOf(ZONES);
    int id = text.lastIndexOf(PACKAGED, zones);
    return id >= 0 && !text.startsWith("\"", id + PACKAGED.length()) ? zones : -1;
  }

  /**
   * The settings of third-party plugins: those under {@code Presets} in a song, or all in a preset.
   * Their headers repeat each plugin's id, so they reveal a plugin that the XML omits.
   */
  static List<Archive.Entry> ofPlugins(Archive archive, boolean song) {
    return archive.entriesEndingWith(".vstpreset", ".fxb", ".fxp", ".aupreset").stream()
        .filter(entry -> !song || entry.name().startsWith("Presets/"))
        .filter(entry -> !PathNames.isAppleDouble(entry.name()))
        .toList();
  }

  /** {@code Pro EQ 2} for {@code Presets/Channels/Bass/1 - Pro EQ 2.fxpreset}. */
  static String nameOf(String entry) {
    String file = PathNames.last(entry);
    int digits = Decimals.endOfDigits(file, 0);
    return file.substring(file.startsWith(" - ", digits) ? digits + 3 : 0, file.lastIndexOf('.'));
  }

  /** The same without the number at its end. */
  static String deviceOf(String entry) {
    String name = nameOf(entry);
    int end = name.length();
    while (end > 0 && " ()0123456789".indexOf(name.charAt(end - 1)) >= 0) {
      end--;
    }
    return name.substring(0, end);
  }

  /** Nearly all of a preset is parameters, so only the {@code url} attributes are parsed. */
  private static List<String> urls(String latin1) throws IOException {
    StringBuilder sifted = new StringBuilder();
    for (int at = 0; (at = latin1.indexOf(URL, at + 1)) >= 0; ) {
      int end = latin1.indexOf('"', at + URL.length());
      if (end < 0) {
        throw UnreadableException.endsEarly();
      }
      if (latin1.charAt(at - 1) <= ' ') {
        sifted.append("<u ").append(latin1, at, end + 1).append("/>");
      }
      at = end;
    }
    byte[] xml = ("<r>" + sifted + "</r>").getBytes(ISO_8859_1);
    XmlTree tree = XmlTree.readSifted(() -> new ByteArrayInputStream(xml), URLS);
    tree.requireWhole();
    List<String> urls = new ArrayList<>();
    for (XmlElement element : tree.root().children()) {
      String url = element.attribute("url", "");
      // The preset that the settings came from is not needed again.
      if (!url.endsWith("preset")) {
        urls.add(url);
      }
    }
    return urls;
  }
}
