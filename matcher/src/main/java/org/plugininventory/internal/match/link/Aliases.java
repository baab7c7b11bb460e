package org.plugininventory.internal.match.link;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.names.Word;

/** Applies a policy's aliases to the links that were found, and remembers which had an effect. */
public final class Aliases {
  private final List<Alias> aliases;
  private final List<IndexedPlugin> entries;
  private final Set<Alias> used = new HashSet<>();

  public Aliases(List<Alias> aliases, List<IndexedPlugin> entries) {
    this.aliases = aliases;
    this.entries = entries;
  }

  public Set<Alias> used() {
    return used;
  }

  public void apply(Identity wanted, List<Link> links) {
    for (Alias alias : aliases) {
      if (!Word.fold(alias.plugin()).equals(wanted.foldedName)) {
        continue;
      }
      String name = Word.fold(alias.installed());
      for (IndexedPlugin entry : entries) {
        Identity found = entry.identity();
        if (found.format == wanted.format
            && (name.equals(found.foldedName) || name.equals(found.fileStem))) {
          settle(alias, wanted, entry, links);
        }
      }
    }
  }

  private void settle(Alias alias, Identity wanted, IndexedPlugin entry, List<Link> links) {
    if (!alias.same()) {
      if (links.removeIf(link -> link.entry().number() == entry.number())) {
        used.add(alias);
      }
    } else if (!entry.idDiffersFrom(wanted) || ShellSigns.isShell(entry.plugin())) {
      links.add(Link.of(entry, Link.Kind.SAME, Tier.EXACT, "match.byPolicy"));
      used.add(alias);
    }
  }
}
