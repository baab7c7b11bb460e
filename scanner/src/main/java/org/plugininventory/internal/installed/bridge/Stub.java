package org.plugininventory.internal.installed.bridge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.installed.binary.Binary;
import org.plugininventory.internal.installed.disk.DeadLinkException;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.model.InstalledPlugin;

/**
 * What a bridge's stub leads to.
 *
 * @param wanted the path of the real plugin, as the stub names it
 * @param real the entry at that path, which may be a dead link; null if there is none
 * @param settings the stub's own further files
 * @param reachable false if the path cannot be looked up on this disk, so its absence proves
 *     nothing
 * @param name the plugin's name, where that of the stub's file differs from it
 */
record Stub(
    String bridge,
    String wanted,
    @Nullable DiskFile real,
    List<String> settings,
    boolean reachable,
    @Nullable String name) {
  InstalledPlugin applyTo(InstalledPlugin plugin) {
    Set<String> companions = new LinkedHashSet<>(settings);
    InstalledPlugin.Builder bridged = plugin.toBuilder().bridge(bridge);
    if (name != null) {
      // The stub's version resource is the bridge's own.
      bridged.name(name).vendor(null).version(null);
    }

    if (real == null && reachable) {
      bridged.defect(Messages.text("installed.bridgedGone", bridge, wanted));
    } else if (real == null) {
      bridged.doubt(Messages.text("installed.bridgedOnOtherDrive", bridge, wanted));
    } else if (real.linkFailure() instanceof DeadLinkException dead && dead.isCertain()) {
      companions.add(real.path());
      bridged.defect(Messages.text("installed.bridgedGone", bridge, dead.target()));
    } else {
      companions.add(real.path());
      if (real.linkFailure() == null && real.isLink()) {
        companions.add(real.disk().pathOf(real.local()));
      }
      Cause damage = Attempt.failureOf(() -> Binary.read(real, Set.of()));
      if (damage != null) {
        bridged.doubt(Messages.text("installed.bridgedUnread", bridge, real.name(), damage));
      }
    }
    return bridged.companionPaths(List.copyOf(companions)).build();
  }
}
