package org.plugininventory.internal.reader.cubase;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.SessionKind;

/**
 * Searches track presets, FX chain presets and the Control Room's settings for plugin records, as
 * XML or as a project's keyed values. It tells which plugins they use, and nothing else.
 */
public final class ChainReader extends SessionReader {
  private static final String CONTROL_ROOM = "controlroomsetup.pref";
  private static final String TEXT =
      "(?:\" value=\"|\\x00\\x00\\x08\\x00\\x00\\x00.)([^\"\\x00]{0,255})";

  /** The id, the name, and the true name of an instrument that was renamed. */
  private static final Pattern RECORD =
      Pattern.compile(
          "(?s)Plugin UID.{1,99}?GUID.{1,16}?(\\p{XDigit}{32})"
              + ("(?:.{1,99}?Plugin Name" + TEXT + ")?")
              + ("(?:.{1,99}?Original Plugin Name" + TEXT + ")?"));

  public ChainReader() {
    super(
        new SessionFormat(Daw.CUBASE, "(?!)")
            .with(SessionKind.PRESET, "trackpreset", "fxchainpreset", "pref"));
  }

  /** Studio One's track presets have the same ending. */
  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    boolean chain =
        name.endsWith(".pref") ? name.equals(CONTROL_ROOM) : PathNames.isBelow(file, "steinberg");
    return chain ? super.claimFile(file, name) : null;
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    Matcher record = RECORD.matcher(new String(input.bytesAt(0, input.size()), ISO_8859_1));
    while (record.find()) {
      String classId = record.group(1).toUpperCase(Locale.ROOT);
      if (BuiltIns.nameOf(classId) == null) {
        String saved =
            record.group(3) != null
                ? record.group(3)
                : Objects.requireNonNullElse(record.group(2), classId);
        PluginRef plugin =
            Mixer.plugin(classId, new String(saved.getBytes(ISO_8859_1), UTF_8), true);
        findings.add(new PluginInstance(plugin, null, false), null);
      }
    }
  }
}
