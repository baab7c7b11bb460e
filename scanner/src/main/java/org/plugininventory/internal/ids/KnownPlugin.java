package org.plugininventory.internal.ids;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginKind;
import org.plugininventory.model.PluginRef;

/** The plugins whose states are read, by their ids, since a user can rename an instance. */
public enum KnownPlugin {
  CARLA(PluginKind.HOST, "Crl[a-h]", "http://kxstudio\\.sf\\.net/carla/plugins/carla.*"),
  ILDAEIL(
      PluginKind.HOST,
      "dIl[FMS]|ilda",
      "(https?://distrho\\.kx\\.studio/plugins/|studio\\.kx\\.distrho\\.)ildaeil.*"),
  ELEMENT(
      PluginKind.HOST,
      "El(mt|FX|MX)",
      "(https://kushview\\.net/plugins/e|net\\.kushview\\.(plugins\\.)?E)lement.*"),
  WAVES_RACK(PluginKind.HOST, "WRH[MSXI]", ""),
  /** With Komplete Kontrol, which saves its slots in the same way. */
  MASCHINE(PluginKind.HOST, "Ni(M[2<]|KK)", ""),
  KONTAKT(PluginKind.SAMPLER, "Ni(\\$D|O[5-7]|K[78])", ""),
  SFIZZ(PluginKind.SAMPLER, "", "http://sfztools\\.github\\.io/sfizz.*");

  /** The JUCE library's class ids end in the vendor's code and the plugin's. */
  private static final String JUCE_CLASS_ID = "ABCDEF01";

  private static final int CODE_DIGITS = 8;

  private final PluginKind kind;
  private final Pattern codes;
  private final Pattern textIds;

  KnownPlugin(PluginKind kind, String codes, String textIds) {
    this.kind = kind;
    this.codes = Pattern.compile(codes);
    this.textIds = Pattern.compile(textIds);
  }

  public PluginKind kind() {
    return kind;
  }

  /** Null if the plugin has no id, or that of none of these. */
  public static @Nullable KnownPlugin withIdOf(PluginRef plugin) {
    String id = plugin.id();
    boolean textId = plugin.format() == PluginFormat.LV2 || plugin.format() == PluginFormat.CLAP;
    String key = id == null || textId ? id : codeIn(plugin.format(), id);
    if (key == null || key.isEmpty()) {
      return null;
    }
    for (KnownPlugin known : values()) {
      if ((textId ? known.textIds : known.codes).matcher(key).matches()) {
        return known;
      }
    }
    return null;
  }

  /** The four characters that a product keeps in all of its formats. */
  private static @Nullable String codeIn(PluginFormat format, String id) {
    return switch (format) {
      case VST2 -> letters(id);
      case VST3 ->
          letters(
              id.startsWith(JUCE_CLASS_ID)
                  ? id.substring(id.length() - CODE_DIGITS)
                  : PluginIds.embeddedVst2(id));
      case AU, AAX -> id.length() == "type:code:manu".length() ? id.substring(5, 9) : null;
      default -> null;
    };
  }

  private static @Nullable String letters(@Nullable String digits) {
    return digits != null
            && digits.length() == CODE_DIGITS
            && digits.chars().allMatch(HexFormat::isHexDigit)
        ? new String(HexFormat.of().parseHex(digits), StandardCharsets.ISO_8859_1)
        : null;
  }
}
