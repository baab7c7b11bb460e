package org.plugininventory.internal.auditing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.Note;
import org.plugininventory.audit.Note.Kind;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Usage;
import org.plugininventory.internal.match.MatchedPlugins;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.link.Alias;
import org.plugininventory.internal.match.link.ShellSigns;
import org.plugininventory.internal.match.loading.Loading;
import org.plugininventory.internal.names.Vendor;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.policy.Ignores;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.TemplateUse;

/** Decides whether each installed plugin is needed. In doubt it is never called unused. */
final class Usages {
  /** Vendors of DAWs. Readers leave out built-in devices, so their use is never seen. */
  private static final Map<String, Daw> DAW_MAKERS =
      Map.of(
          "Steinberg", Daw.CUBASE,
          "Avid", Daw.PRO_TOOLS,
          "Ardour", Daw.ARDOUR,
          "Harrison", Daw.ARDOUR);

  /** A plugin that a session or one of the computer's own templates names. */
  private record Need(PluginRef plugin, MatchedPlugins result, Usage level) {}

  private final SessionMatcher matched;
  private final Target target;
  private final Usage[] usage;
  private final @Nullable Note[] notes;
  private final @Nullable String[] sessionVendors;
  private final TreeSet<String> problemPaths = new TreeSet<>();
  private final Set<Daw> daws = EnumSet.noneOf(Daw.class);

  Usages(SessionMatcher matched, Target target, List<Alias> aliases) {
    this.matched = matched;
    this.target = target;
    int count = matched.matcher.entries().size();
    usage = new Usage[count];
    notes = new Note[count];
    sessionVendors = new String[count];
    Arrays.fill(usage, Usage.UNUSED);
    target.machine().problems().forEach(problem -> problemPaths.add(problem.path()));
    matched.sessions.forEach(one -> daws.add(one.session().daw()));
    List<Need> needs = needs();
    needs.forEach(this::count);
    UnidentifiedFiles unidentified =
        new UnidentifiedFiles(
            matched.matcher.entries().stream().filter(this::isIdle).toList(),
            matched.vendors,
            matched.matcher.catalog(),
            aliases);
    for (Need need : needs) {
      for (IndexedPlugin entry : unidentified.claimFor(need.plugin, need.result)) {
        raise(entry, Usage.UNKNOWN, Note.of(Kind.KNOWN_BY_FILE_NAME, title(need.plugin)));
      }
    }
  }

  private List<Need> needs() {
    List<Need> needs = new ArrayList<>();
    for (SessionMatcher.Answer answer : matched.answers) {
      Usage level = matched.outsideBackups.get(answer.number()) ? Usage.USED : Usage.BACKUP_ONLY;
      needs.add(new Need(answer.plugin(), answer.result(), level));
    }
    for (TemplateUse.Plugin one : target.machine().templates().plugins()) {
      needs.add(new Need(one.ref(), matched.matcher.find(one.ref(), one.daw()), Usage.USED));
    }
    return needs;
  }

  private void count(Need need) {
    for (IndexedPlugin entry : need.result.needed()) {
      raise(entry, need.level, null);
      if (sessionVendors[entry.number()] == null) {
        sessionVendors[entry.number()] = need.plugin.vendor();
      }
    }
    for (IndexedPlugin entry : need.result.possible()) {
      raise(entry, Usage.UNKNOWN, Note.of(Kind.MAY_BE_MEANT, title(need.plugin)));
    }
  }

  private boolean isIdle(IndexedPlugin entry) {
    return usage[entry.number()] == Usage.UNUSED && whyUseIsUnseen(entry.plugin()) == null;
  }

  private static String title(PluginRef plugin) {
    return plugin.name() + " (" + plugin.format() + ")";
  }

  private void raise(IndexedPlugin entry, Usage level, @Nullable Note note) {
    if (level.compareTo(usage[entry.number()]) < 0) {
      usage[entry.number()] = level;
      notes[entry.number()] = note;
    }
  }

  List<InstalledAudit> installed(BitSet duplicates, Ignores ignores) {
    List<InstalledAudit> installed = new ArrayList<>();
    for (IndexedPlugin entry : matched.matcher.entries()) {
      int number = entry.number();
      InstalledPlugin plugin = entry.plugin();
      String vendor = matched.vendors.of(plugin, sessionVendors[number]);
      if (plugin.vendor() == null && vendor != null) {
        plugin = plugin.toBuilder().vendor(vendor).build();
      }
      Note unseen = usage[number] == Usage.UNUSED ? whyUseIsUnseen(plugin) : null;
      if (unseen != null) {
        raise(entry, Usage.UNKNOWN, unseen);
      }
      Loading loading = Loading.of(plugin, null, target);
      boolean loads = loading.outcome() != Loading.Outcome.NO;
      String unified = matched.vendors.unified(vendor);
      installed.add(
          new InstalledAudit(
              plugin,
              unified,
              usage[number],
              notes[number],
              duplicates.get(number),
              loads ? null : loading.why(),
              loads ? null : loading.cause(),
              ignores.keeps(plugin, unified)));
    }
    return List.copyOf(installed);
  }

  private @Nullable Note whyUseIsUnseen(InstalledPlugin plugin) {
    if (ShellSigns.isShell(plugin)) {
      return Note.of(Kind.SHELL);
    } else if (plugin.role() == InstalledPlugin.Role.SHELL_HINT) {
      return Note.of(Kind.LOADED_BY_SHELL);
    } else if (plugin.role() == InstalledPlugin.Role.SYSTEM
        || (plugin.id() != null && plugin.id().endsWith(":appl"))) {
      return Note.of(Kind.PART_OF_SYSTEM);
    } else if (plugin.bundledWith() != null) {
      return Note.of(Kind.COMES_WITH_DAW, plugin.bundledWith().title());
    } else if (plugin.linkedFrom() != null) {
      return Note.of(Kind.LINKED, plugin.linkedFrom());
    } else if (plugin.format() == PluginFormat.UNKNOWN) {
      return Note.of(Kind.UNKNOWN_FORMAT);
    } else if (plugin.id() == null && plugin.defect() == null && isDamaged(plugin)) {
      return Note.of(Kind.UNREADABLE);
    }
    Vendor vendor = Vendors.named(plugin.vendor());
    Daw daw = vendor == null ? null : DAW_MAKERS.get(vendor.name());
    return daw != null && daws.contains(daw) ? Note.of(Kind.MAY_BE_BUILT_IN, daw.title()) : null;
  }

  /** Whether the plugin is in doubt, or its file or a part of its bundle could not be read. */
  private boolean isDamaged(InstalledPlugin plugin) {
    String path = plugin.path();
    // In sorted order, the paths that start with this one follow it directly.
    String next = path == null ? null : problemPaths.ceiling(path);
    return plugin.doubt() != null || (next != null && next.startsWith(path));
  }
}
