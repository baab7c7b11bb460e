package org.plugininventory.internal.report.view;

import static java.util.stream.Collectors.joining;
import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.Note;
import org.plugininventory.audit.Usage;
import org.plugininventory.internal.transfer.plan.IdlePlugins;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;

/**
 * The lists of installed plugins. Every plugin is in one list of usage, and may also be unloadable.
 *
 * @param supported whether enough was scanned to call a plugin unused
 * @param products {@code unused} by product
 * @param kept plugins that no session uses and that the policy keeps
 * @param unused the files that the clean-up script moves; empty unless supported
 * @param left files that no session names and that the script leaves; empty unless supported
 * @param inNeededFile unused plugins whose file holds one that must stay; empty unless supported
 * @param notInSessions what the two lists above would hold; empty if supported
 * @param system the operating system's own plugins that no session uses
 */
public record CleanupView(
    Cleanup cleanup,
    boolean supported,
    List<Cleanup.Item> unused,
    List<Cleanup.Product> products,
    List<IdlePlugins.Left> left,
    List<InstalledAudit> kept,
    List<InstalledAudit> inNeededFile,
    List<InstalledAudit> notInSessions,
    List<InstalledAudit> backupOnly,
    List<InstalledAudit> useUnknown,
    List<InstalledAudit> used,
    List<InstalledAudit> system,
    List<InstalledAudit> unloadable,
    IdentityHashMap<InstalledPlugin, @Nullable String> vendors) {

  static CleanupView of(Audit audit) {
    Cleanup cleanup = audit.cleanup();
    boolean supported = cleanup.supported();
    IdlePlugins idle =
        supported ? IdlePlugins.of(audit, Set.of()) : new IdlePlugins(List.of(), List.of());
    Set<String> removable =
        cleanup.unused().stream().map(item -> item.first().path()).collect(Collectors.toSet());
    List<InstalledAudit> unused =
        having(audit, Usage.UNUSED).stream().filter(one -> one.kept() == null).toList();
    IdentityHashMap<InstalledPlugin, @Nullable String> vendors = new IdentityHashMap<>();
    audit.installed().forEach(one -> vendors.put(one.plugin(), one.vendor()));
    return new CleanupView(
        cleanup,
        supported,
        idle.files(),
        idle.movable(),
        idle.left(),
        having(audit, Usage.UNUSED).stream().filter(one -> one.kept() != null).toList(),
        unused.stream()
            .filter(one -> supported && !removable.contains(one.plugin().path()))
            .toList(),
        supported ? List.of() : unused,
        having(audit, Usage.BACKUP_ONLY),
        having(audit, Usage.UNKNOWN),
        having(audit, Usage.USED),
        audit.installed().stream().filter(CleanupView::isIdleSystemPlugin).toList(),
        audit.installed().stream().filter(one -> one.cannotLoad() != null).toList(),
        vendors);
  }

  private static List<InstalledAudit> having(Audit audit, Usage usage) {
    return audit.installed().stream()
        .filter(one -> one.usage() == usage && !isIdleSystemPlugin(one))
        .toList();
  }

  private static boolean isIdleSystemPlugin(InstalledAudit one) {
    return one.plugin().role() == InstalledPlugin.Role.SYSTEM && one.usage() != Usage.USED;
  }

  /** The vendor of one of the audit's plugins, in the one spelling that the whole report uses. */
  public @Nullable String vendor(InstalledPlugin plugin) {
    return vendors.getOrDefault(plugin, plugin.vendor());
  }

  /** The names of the unused files that stay, by the reason. */
  public static Map<IdlePlugins.Reason, List<String>> namesByReason(List<IdlePlugins.Left> left) {
    Map<IdlePlugins.Reason, List<String>> names = new TreeMap<>();
    for (IdlePlugins.Left one : left) {
      names
          .computeIfAbsent(one.reason(), key -> new ArrayList<>())
          .add(Phrases.plugin(one.file().first()));
    }
    return names;
  }

  /** What stands before the names of the files that stay for this reason. */
  public static String leftLabel(IdlePlugins.Reason reason) {
    return text("cleanup.leftInPlace", whyLeft(reason));
  }

  /** Why one file stays, and for a spare format which one is in use. */
  public static String whyLeft(IdlePlugins.Left left) {
    List<String> formats = left.file().usedAs().stream().map(PluginFormat::name).toList();
    String inUse = "; " + text("cleanup.sessionsUse", Phrases.and(formats));
    return whyLeft(left.reason()) + (left.reason() == IdlePlugins.Reason.SPARE_FORMAT ? inUse : "");
  }

  private static String whyLeft(IdlePlugins.Reason reason) {
    return switch (reason) {
      case SPARE_FORMAT -> text("cleanup.anotherFormatPlugin");
      case PART_OF_NEEDED_PLUGIN -> text("cleanup.partPluginStays");
      case IN_DAW_FOLDER -> text("cleanup.liesInDaws");
      case SHELL -> text("cleanup.shellMayHold");
      case BRIDGED -> text("cleanup.runsThroughBridge");
      case PART_OF_SYSTEM -> text("cleanup.partSystemOr");
      case SCRIPT -> text("cleanup.scriptOtherScripts");
      case PLACE_UNKNOWN -> text("cleanup.placeNotKnown");
    };
  }

  public String whyNotSupported() {
    return cleanup.limits().stream()
        .filter(note -> note.kind() == Note.Kind.NO_SESSIONS || note.kind() == Note.Kind.FEW_SONGS)
        .map(note -> Explanations.of(note).text())
        .collect(joining(" "));
  }

  /** One of a product's files: "VST3, 12 MB". */
  public static String file(Cleanup.Item item) {
    int others = item.plugins().size() - 1;
    return (others == 0
            ? item.first().formatName()
            : plural("cleanup.withMorePlugins", others, item.first().formatName()))
        + (item.first().size() == null ? "" : ", " + Phrases.size(item.bytes()));
  }

  /** "2 plugins in 5 files, 48 MB". A product counts once, whatever its formats. */
  public String total() {
    return (products.size() == unused.size()
            ? plural("count.plugins", products.size())
            : plural("cleanup.pluginsIn", products.size(), plural("count.files", unused.size())))
        + (unusedBytes() == 0 ? "" : ", " + Phrases.size(unusedBytes()));
  }

  public long unusedBytes() {
    return unused.stream().mapToLong(Cleanup.Item::bytes).sum();
  }

  public List<String> caveats() {
    return Explanations.caveats(cleanup);
  }
}
