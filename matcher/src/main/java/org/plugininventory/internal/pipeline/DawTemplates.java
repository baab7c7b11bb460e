package org.plugininventory.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.installed.MachineRequest;
import org.plugininventory.internal.installed.MachineScanner;
import org.plugininventory.internal.installed.content.TemplatePlaces;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.match.loading.DawSupport;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.scan.Readers;
import org.plugininventory.internal.scan.SessionScanner;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Library;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginKind;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.TemplateUse;

/** Reads the templates, FX chains and monitoring chains in the DAWs' own folders. */
final class DawTemplates {
  private DawTemplates() {}

  static TemplateUse read(
      MachineRequest request, Caches caches, Environment environment, Workers workers) {
    MachineLayout machine = MachineScanner.layout(request, environment);
    List<Path> places = TemplatePlaces.on(machine);
    Set<String> unread = new TreeSet<>();
    machine.problems().toList().forEach(problem -> unread.add(problem.path()));
    Set<TemplateUse.Plugin> plugins = new LinkedHashSet<>();
    if (!places.isEmpty()) {
      Library library =
          new SessionScanner(
                  Readers.forTemplates(), Set.of(Facet.PLUGINS), caches, environment, workers)
              .scan(places, Progress.NONE)
              .library();
      Set<String> empty = EmptyPlaces.sessionsIn(library, environment.os());
      List<String> failed =
          new ArrayList<>(library.problems().stream().map(Problem::path).toList());
      for (Session template : library.sessions()) {
        template.instances().forEach(instance -> plugins.add(pluginOf(instance, template.daw())));
        if (!empty.contains(template.path()) && mayHidePlugins(template)) {
          failed.add(template.path());
        }
      }
      Path folder = Path.of(library.folder());
      failed.forEach(path -> unread.add(machine.disk().pathOf(folder.resolve(path).normalize())));
    }
    return new TemplateUse(List.copyOf(plugins), List.copyOf(unread));
  }

  private static boolean mayHidePlugins(Session template) {
    return template.read() != ReadState.COMPLETE
        || template.instances().stream()
            .anyMatch(one -> !one.lookedInto() && Catalog.kindOf(one.plugin()) == PluginKind.HOST);
  }

  /** Keeps only what tells which plugin is meant, since a snapshot stores it. */
  private static TemplateUse.Plugin pluginOf(PluginInstance instance, Daw daw) {
    PluginRef ref = instance.plugin();
    return new TemplateUse.Plugin(
        DawSupport.loaderOf(instance, daw),
        PluginRef.of(ref.format(), ref.id(), ref.name(), ref.vendor())
            .withName(ref.name(), ref.nameCut())
            .withClassId(ref.classId())
            .withFileName(ref.fileName()));
  }
}
