package org.plugininventory.internal.match.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.link.Link.Kind;
import org.plugininventory.internal.match.loading.DawSupport;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/**
 * What a DAW loads in place of the plugin that it names. Cubase keeps one class id for a VST2 and
 * for the VST3 made from it, and loads either. Where Waveform does not find a plugin, it loads any
 * one that has its name or a file of that name.
 */
public final class Substitutes {
  private Substitutes() {}

  /** The VST3 for a VST2, or the reverse. Null if the session states the format. */
  public static @Nullable Identity twinOf(PluginRef ref, Daw daw) {
    if (isOfEitherFormat(ref)) {
      return Identity.of(PluginRef.of(PluginFormat.VST3, ref.classId(), ref.name(), ref.vendor()));
    }
    String vst2 = daw == Daw.CUBASE && ref.id() != null ? PluginIds.embeddedVst2(ref.id()) : null;
    return ref.format() == PluginFormat.VST3 && vst2 != null
        ? Identity.of(PluginRef.of(PluginFormat.VST2, vst2, ref.name(), ref.vendor()))
        : null;
  }

  /** Whether the session does not tell a VST2 from a VST3. */
  public static boolean isOfEitherFormat(PluginRef ref) {
    return ref.format() == PluginFormat.VST2 && ref.classId() != null;
  }

  /** Turns the links to the twin into links for the session's plugin, and drops the weak ones. */
  public static List<Link> fromTwin(Identity twin, List<Link> links) {
    return links.stream()
        .filter(
            link -> link.entry().plugin().format() == twin.format && !link.kind().status.blocks())
        .map(link -> link.kind() == Kind.SAME ? fromTwin(link) : link)
        .toList();
  }

  /** Every VST2 gets that class id, but a VST3 of the same name may have one of its own. */
  private static Link fromTwin(Link link) {
    InstalledPlugin plugin = link.entry().plugin();
    return plugin.format() == PluginFormat.VST3
            && plugin.id() == null
            && plugin.classIdHash() == null
        ? link.as(Kind.DOUBTFUL, "match.twinWithoutId")
        : link.as(Kind.SAME, "match.twin");
  }

  /** The link, made stronger if the DAW loads that plugin in place of the wanted one. */
  public static Link promoted(Link link, PluginRef wanted, Daw daw) {
    InstalledPlugin found = link.entry().plugin();
    // In Cubase, a VST3 that embeds the VST2's id is no stand-in but the plugin itself.
    if (daw == Daw.CUBASE
        && link.kind() == Kind.STAND_IN
        && found.id() != null
        && wanted.id() != null) {
      return wanted.id().equals(PluginIds.embeddedVst2(found.id()))
          ? link.as(Kind.SAME, "match.twin")
          : link;
    }
    boolean namesake =
        daw == Daw.WAVEFORM
            && (found.name().equals(wanted.name())
                || (found.path() != null
                    && ProductName.stemOf(found.path()).equals(wanted.name())));
    return namesake && link.kind().status.blocks() && DawSupport.hosts(daw, found.format())
        ? link.as(Kind.NAMESAKE, "match.namesake")
        : link;
  }
}
