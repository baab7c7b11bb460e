package org.plugininventory.internal.reader.state;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.KnownPlugin;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Markers;
import org.plugininventory.model.PluginRef;

/**
 * Reads the description at the start of a state of Kontakt 5 or later, or of Battery 4: the name of
 * the multi or kit, and its libraries. The instruments follow it compressed or encrypted, and are
 * not read.
 */
final class KontaktState implements StateReader {
  private static final Pattern NAMES = Pattern.compile("(?i)kontakt|battery ?4");
  private static final int HEAD_BYTES = 16 << 10;

  /** The description's frame: "DSIN" and its type, a version, and the length of a base frame. */
  private static final byte[] DESCRIPTION = Cursor.mark("DSINl\0\0\0\1\0\0\0\30\0\0\0\0\0\0\0DSIN");

  private static final Markers DESCRIPTIONS = new Markers(DESCRIPTION);
  private static final int BEFORE_NAME = 28;

  /** The author, the vendor and a comment. */
  private static final int TEXTS_AFTER_NAME = 3;

  private static final int BEFORE_BANKS = 36;

  /** What Kontakt writes where the user chose nothing. */
  private static final Set<String> DEFAULTS =
      Set.of("", "New (default)", "Empty Multi", "Kontakt", "Battery", "Multis");

  private static final int MOST_LIBRARIES = 64;

  @Override
  public Set<KnownPlugin> plugins() {
    return Set.of(KnownPlugin.KONTAKT);
  }

  @Override
  public boolean readsByName(PluginRef plugin) {
    return NAMES.matcher(plugin.name()).lookingAt();
  }

  @Override
  public int bytesWanted() {
    return HEAD_BYTES;
  }

  @Override
  public StateContents read(PluginRef plugin, byte[] state) throws IOException {
    return new StateContents(List.of(), false, List.of(), content(state));
  }

  private static @Nullable String content(byte[] state) throws IOException {
    try (Input head = Input.of(state)) {
      Cursor in = Cursor.over(head, ByteOrder.LITTLE_ENDIAN);
      if (in.find(DESCRIPTIONS, in.size()) == null) {
        return null;
      }
      String multi = text(in.skip(DESCRIPTION.length + BEFORE_NAME));
      for (int i = 0; i < TEXTS_AFTER_NAME; i++) {
        text(in);
      }
      Set<String> libraries = new LinkedHashSet<>();
      for (long left = Math.min(in.skip(BEFORE_BANKS).u32(), MOST_LIBRARIES); left > 0; left--) {
        libraries.add(text(in));
      }
      libraries.removeAll(DEFAULTS);
      String named =
          Stream.of(String.join(", ", libraries), multi)
              .filter(name -> !DEFAULTS.contains(name))
              .distinct()
              .collect(Collectors.joining(": "));
      return named.isEmpty() ? null : named;
    }
  }

  private static String text(Cursor in) throws IOException {
    return in.text(in.u32() * Character.BYTES, UTF_16LE).strip();
  }
}
