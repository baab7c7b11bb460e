package org.plugininventory.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A computer, its plugins and its DAWs.
 *
 * @param name what reports call it
 * @param folders the plugin folders that were searched
 * @param daws null if DAWs were not looked for
 * @param id the same for every scan of one computer, whatever it is called; a hash that names no
 *     one
 * @param lmmsVstFolder the VST folder that is set in LMMS, if any
 * @param templates what its DAWs' own templates and chains use
 * @param libraries its sample libraries; null if they were not looked for
 */
public record Machine(
    String name,
    Os os,
    Cpu cpu,
    List<InstalledPlugin> plugins,
    List<String> folders,
    List<Problem> problems,
    @Nullable List<InstalledDaw> daws,
    @Nullable String id,
    @Nullable Instant scannedAt,
    @Nullable String lmmsVstFolder,
    TemplateUse templates,
    @Nullable List<SampleLibrary> libraries) {
  public Machine {
    plugins = List.copyOf(plugins);
    folders = List.copyOf(folders);
    problems = List.copyOf(problems);
    daws = daws == null ? null : List.copyOf(daws);
    libraries = libraries == null ? null : List.copyOf(libraries);
  }

  public Machine withTemplates(TemplateUse read) {
    return with(name, read, libraries);
  }

  public Machine withLibraries(List<SampleLibrary> found) {
    return with(name, templates, found);
  }

  public Machine withName(String newName) {
    return with(newName, templates, libraries);
  }

  private Machine with(String title, TemplateUse use, @Nullable List<SampleLibrary> found) {
    return new Machine(
        title, os, cpu, plugins, folders, problems, daws, id, scannedAt, lmmsVstFolder, use, found);
  }
}
