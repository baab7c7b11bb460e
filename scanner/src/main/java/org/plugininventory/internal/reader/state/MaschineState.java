package org.plugininventory.internal.reader.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.KnownPlugin;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Searches a state of Maschine or Komplete Kontrol for slots, so the list is never whole. */
final class MaschineState implements StateReader {
  private static final Pattern NAMES = Pattern.compile("(?i)maschine|komplete ?kontrol");

  /** A text follows a 1 and its length. A slot's is its vendor, format, role and id. */
  private static final Pattern SLOT =
      Pattern.compile(
          "\\x01[^\\x00-\\x08]([^:\\x00-\\x1F]{0,99}):(VST3?|AU):(INSTR|FX|MF):"
              + "(\\p{XDigit}{32}|-?\\d{1,10})");

  @Override
  public Set<KnownPlugin> plugins() {
    return Set.of(KnownPlugin.MASCHINE);
  }

  @Override
  public boolean readsByName(PluginRef plugin) {
    return NAMES.matcher(plugin.name()).lookingAt();
  }

  @Override
  public boolean leavesFilesToSearch(PluginRef plugin) {
    return true;
  }

  @Override
  public StateContents read(PluginRef plugin, byte[] state) throws IOException {
    List<SavedPlugin> plugins = new ArrayList<>();
    Matcher slots = SLOT.matcher(new String(state, ISO_8859_1));
    for (boolean more = slots.find(); more; ) {
      MatchResult slot = slots.toMatchResult();
      more = slots.find();
      int end = more ? slots.start() : state.length;
      PluginRef held = pluginOf(slot, state);
      if (held.id() != null || !held.name().isEmpty()) {
        Limits.checkInstanceCount(plugins.size() + 1L);
        PluginInstance.Role role = PluginInstance.Role.of(slot.group(3).equals("INSTR"));
        PluginState own =
            limit ->
                Arrays.copyOfRange(
                    state, slot.end(), slot.end() + Math.min(limit, end - slot.end()));
        plugins.add(
            new SavedPlugin(new PluginInstance(held, null, false).withRole(role), own, false));
      }
    }
    return new StateContents(plugins, false, List.of(), null);
  }

  /** The name is the next text. Komplete Kontrol may leave it out. */
  private static PluginRef pluginOf(MatchResult slot, byte[] state) {
    int at = slot.end() + 2;
    int length = at < state.length && state[at - 2] == 1 ? state[at - 1] & 0xFF : 0;
    String name =
        length == 0 || length > state.length - at ? "" : new String(state, at, length, UTF_8);
    String vendor = new String(slot.group(1).getBytes(ISO_8859_1), UTF_8);
    String id = slot.group(4);
    PluginRef held =
        switch (slot.group(2)) {
          case "VST3" -> PluginRef.of(PluginFormat.VST3, PluginIds.vst3(id), name, vendor);
          case "VST" ->
              PluginRef.of(PluginFormat.VST2, PluginIds.vst2(Decimals.whole(id)), name, vendor);
          // An Audio Unit's number is only one of its three codes.
          default -> PluginRef.of(PluginFormat.AU, null, name, vendor);
        };
    String known = held.id();
    return name.isEmpty() && known != null
        ? held.withName(PluginIds.nameInClassId(known), true)
        : held;
  }
}
