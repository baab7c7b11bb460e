package org.plugininventory.internal.report.json;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Target;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.SampleLibrary;
import org.plugininventory.model.TemplateUse;

/**
 * The fields that a snapshot and a report share.
 *
 * @param paths how paths are written
 */
record MachineJson(Json json, UnaryOperator<String> paths) {
  void machine(Target target) throws IOException {
    Machine machine = target.machine();
    json.field("os", target.os());
    json.field("cpu", target.cpu());
    json.fieldIfAny("scannedOs", target.otherOs() ? machine.os() : null);
    json.field("name", paths.apply(machine.name()));
    json.fieldIfAny("id", machine.id());
    // A report of a scan holds no time of its own, so that equal audits are equal files.
    json.fieldIfAny("scannedAt", target.snapshot() ? machine.scannedAt() : null);
    if (machine.daws() != null) {
      json.objects("daws", machine.daws(), this::daw);
    }
    if (machine.libraries() != null) {
      json.objects("libraries", machine.libraries(), this::library);
    }
    json.texts("folders", machine.folders(), paths);
    json.fieldIfAny("lmmsVstFolder", written(machine.lmmsVstFolder()));
    if (!machine.templates().equals(TemplateUse.NONE)) {
      json.object("templates", machine.templates(), this::templates);
    }
    json.objects(
        "problems",
        machine.problems(),
        problem ->
            json.problem(new Problem(paths.apply(problem.path()), paths.apply(problem.cause()))));
  }

  private void library(SampleLibrary library) throws IOException {
    json.field("name", library.name());
    json.field("recordedBy", library.recordedBy());
    json.field("path", written(library.path()));
    json.field("size", library.size());
  }

  private void templates(TemplateUse templates) throws IOException {
    json.objects("plugins", templates.plugins(), this::templatePlugin);
    json.texts("unread", templates.unread(), paths);
  }

  private void templatePlugin(TemplateUse.Plugin plugin) throws IOException {
    PluginRef ref = plugin.ref();
    json.field("daw", plugin.daw());
    json.plugin(ref);
    json.fieldIfAny("nameCut", ref.nameCut() ? true : null);
    json.fieldIfAny("classId", ref.classId());
    json.fieldIfAny("fileName", ref.fileName());
  }

  void daw(InstalledDaw daw) throws IOException {
    json.field("daw", daw.daw());
    json.field("application", daw.application());
    json.field("version", daw.version());
    json.field("path", written(daw.path()));
    json.fieldIfAny("vst2On", daw.vst2On() ? true : null);
  }

  /** Enough to tell which installed plugin is meant. */
  void reference(InstalledPlugin plugin) throws IOException {
    json.field("format", plugin.formatName());
    json.field("id", plugin.id());
    json.field("name", plugin.name());
    json.field("vendor", plugin.vendor());
    json.field("version", plugin.version());
    json.field("path", written(plugin.path()));
  }

  void sized(InstalledPlugin plugin) throws IOException {
    reference(plugin);
    json.texts("cpus", plugin.cpus(), Cpu::key);
    json.field("size", plugin.size());
  }

  void installed(InstalledPlugin plugin) throws IOException {
    sized(plugin);
    json.field("builtFor", plugin.builtFor());
    json.field("source", plugin.source());
    json.field("role", plugin.role());
    json.textsIfAny("replaces", plugin.replaces(), UnaryOperator.identity());
    json.textsIfAny("formerIds", plugin.formerIds(), UnaryOperator.identity());
    json.textsIfAny("searchedOnlyBy", plugin.searchedOnlyBy(), Daw::key);
    json.fieldIfAny("classIdHash", plugin.classIdHash());
    json.fieldIfAny("bundledWith", plugin.bundledWith());
    json.fieldIfAny("moveTo", written(plugin.moveTo()));
    json.fieldIfAny("bridge", plugin.bridge());
    json.textsIfAny("companionPaths", plugin.companionPaths(), paths);
    json.fieldIfAny("linkedFrom", written(plugin.linkedFrom()));
    json.fieldIfAny("defect", written(plugin.defect()));
    json.fieldIfAny("doubt", written(plugin.doubt()));
  }

  private @Nullable String written(@Nullable String text) {
    return text == null ? null : paths.apply(text);
  }
}
