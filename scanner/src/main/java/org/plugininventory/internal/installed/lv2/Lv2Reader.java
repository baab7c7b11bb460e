package org.plugininventory.internal.installed.lv2;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.file.FormatReader;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.installed.file.Inspection;
import org.plugininventory.internal.installed.file.PluginFile;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;

/** Reads a bundle's manifest, and the files that it names for each plugin. */
public final class Lv2Reader implements FormatReader {
  public static final String MANIFEST = "manifest.ttl";

  @Override
  public FoundFile read(PluginFile bundle) {
    DiskFile manifest;
    try {
      manifest = bundle.file().child(MANIFEST);
    } catch (IOException e) {
      return bundle.unreadable(bundle.file(), e).asOnePlugin(PluginFormat.LV2);
    }
    if (manifest == null) {
      return bundle.file().isFolder()
          ? Inspection.of(bundle.file())
              .withDefect(Messages.text("installed.noManifest"))
              .asOnePlugin(PluginFormat.LV2)
          : bundle.holding(List.of());
    }
    return bundle.holding(new Description(bundle).plugins(manifest));
  }

  /** What one bundle's files say, read as far as each plugin needs. */
  private static final class Description {
    private final PluginFile bundle;
    private final Graph graph = new Graph();
    private final Set<String> filesRead = new HashSet<>();
    private final Set<String> subjectsRead = new HashSet<>();
    private final Map<String, Inspection> byBinary = new HashMap<>();

    Description(PluginFile bundle) {
      this.bundle = bundle;
    }

    List<InstalledPlugin> plugins(DiskFile manifest) {
      String reference = Graph.referenceTo(MANIFEST);
      filesRead.add(reference);
      boolean whole = bundle.problems().attempt(manifest, () -> graph.read(manifest, reference));
      Stream<InstalledPlugin.Builder> shell =
          Stream.ofNullable(graph.dynamicManifest()).map(this::shell);
      List<InstalledPlugin.Builder> entries =
          Stream.concat(graph.plugins().stream().map(this::plugin), shell).toList();
      if (!whole && entries.isEmpty()) {
        entries = List.of(Inspection.of(bundle.file()).byFileName(PluginFormat.LV2));
      }
      if (!whole) {
        entries.forEach(entry -> entry.doubt(Messages.text("installed.unreadManifest")));
      }
      return entries.stream().map(InstalledPlugin.Builder::build).toList();
    }

    /** A dynamic manifest tells its plugins only when run, as a shell does. */
    private InstalledPlugin.Builder shell(String subject) {
      return withBinary(graph.first(subject, Graph.BINARY), subject)
          .byFileName(PluginFormat.LV2)
          .role(InstalledPlugin.Role.SHELL);
    }

    private InstalledPlugin.Builder plugin(String uri) {
      String name = Texts.clean(property(uri, Graph.NAME));
      Inspection file = withBinary(property(uri, Graph.BINARY), uri);
      InstalledPlugin.Builder plugin =
          name == null ? file.byFileName(PluginFormat.LV2) : file.named(PluginFormat.LV2, name);
      String minor = graph.first(uri, Graph.MINOR_VERSION);
      String micro = graph.first(uri, Graph.MICRO_VERSION);
      return plugin
          .id(Graph.asHostsSeeIt(uri, bundle.file().path()))
          .role(InstalledPlugin.Role.PLUGIN)
          .vendor(vendor(uri))
          .version(minor == null || micro == null ? null : Texts.clean(minor + '.' + micro));
    }

    private @Nullable String vendor(String uri) {
      String maintainer = property(uri, Graph.MAINTAINER);
      String project = property(uri, Graph.PROJECT);
      if (maintainer == null && project != null) {
        maintainer = property(project, Graph.MAINTAINER);
      }
      return Texts.clean(graph.first(maintainer, Graph.PERSON_NAME));
    }

    /** A subject's own value, else that of its prototype. */
    private @Nullable String property(String subject, String predicate) {
      readAbout(subject);
      String own = graph.first(subject, predicate);
      String prototype = graph.first(subject, Graph.PROTOTYPE);
      if (own != null || prototype == null) {
        return own;
      }
      readAbout(prototype);
      return graph.first(prototype, predicate);
    }

    private void readAbout(String subject) {
      int before = filesRead.size();
      if (subjectsRead.contains(subject)) {
        return;
      }
      for (String reference : graph.all(subject, Graph.SEE_ALSO)) {
        DiskFile file =
            reference.endsWith(".ttl") && filesRead.add(reference) ? at(reference) : null;
        if (file != null) {
          bundle.problems().attempt(file, () -> graph.read(file, reference));
        }
      }
      // A file that was just read may name further ones.
      if (filesRead.size() == before) {
        subjectsRead.add(subject);
      }
    }

    /** The bundle as seen with one of its binaries; each plugin may have its own. */
    private Inspection withBinary(@Nullable String reference, String uri) {
      if (reference == null && graph.first(uri, Graph.PROTOTYPE) != null) {
        // A prototype in another bundle supplies the binary.
        return Inspection.of(bundle.file());
      }
      return byBinary.computeIfAbsent(String.valueOf(reference), this::readBinary);
    }

    private Inspection readBinary(String reference) {
      DiskFile binary = at(reference);
      return binary == null
          ? Inspection.of(bundle.file()).withDefect(Messages.text("installed.noBinary"))
          : bundle.inspectLibrary(binary, Set.of());
    }

    private @Nullable DiskFile at(String reference) {
      String path = Graph.pathOf(reference);
      if (path == null) {
        return null;
      }
      if (!path.startsWith("/")) {
        return bundle.part(path.split("/", -1));
      }
      // Graph resolves "../other.lv2/x.so" to "/other.lv2/x.so", so look beside the bundle first.
      DiskFile folder = bundle.file();
      folder.noteLeadsOutside();
      DiskFile beside = folder.disk().locate(PathNames.parent(folder.path()) + path);
      return beside != null ? beside : folder.disk().locate(path);
    }
  }
}
