package org.plugininventory.internal.snapshot;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.MachineScanner;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.Machine;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.SampleLibrary;
import org.plugininventory.model.TemplateUse;

/** Reads a stored file's {@code machine}, and notes its errors at once. */
final class StoredMachine {
  private static final Cpu[] CPUS = {Cpu.ARM64, Cpu.X86_64};

  /** The system that the file was written for. */
  final Os targetOs;

  /** Makes the machine with its plugins, which may stand anywhere in the file. */
  final Function<List<InstalledPlugin>, Machine> withPlugins;

  StoredMachine(JsonValue machine, String nameOfFile) {
    targetOs = requireNonNullElse(machine.required("os").keyed(Os.values()), Os.LINUX);
    Os os = requireNonNullElse(machine.optional("scannedOs").keyed(Os.values()), targetOs);
    Cpu cpu = requireNonNullElse(machine.required("cpu").keyed(CPUS), Cpu.X86_64);
    String stated = machine.optional("name").textOrEmpty();
    boolean unnamed = stated.isBlank() || stated.equals(MachineScanner.RUNNING_COMPUTER);
    String name = unnamed ? nameOfFile : stated;
    String id = machine.optional("id").text();
    Instant at = machine.optional("scannedAt").time();
    List<InstalledDaw> daws = listIfGiven(machine.optional("daws"), StoredMachine::daw);
    List<SampleLibrary> libraries =
        listIfGiven(machine.optional("libraries"), StoredMachine::library);
    List<String> folders = machine.optional("folders").texts();
    String lmms = machine.optional("lmmsVstFolder").text();
    TemplateUse templates = templates(machine.optional("templates"));
    List<Problem> problems =
        machine.optional("problems").objects().map(StoredMachine::problem).toList();
    withPlugins =
        plugins ->
            new Machine(
                name, os, cpu, plugins, folders, problems, daws, id, at, lmms, templates,
                libraries);
  }

  private static <T> @Nullable List<T> listIfGiven(
      JsonValue list, Function<JsonValue, @Nullable T> read) {
    return list.isPresent() ? list.objects().map(read).filter(Objects::nonNull).toList() : null;
  }

  /** Null for a DAW that this release does not know. */
  private static @Nullable InstalledDaw daw(JsonValue item) {
    Daw daw = Keyed.find(Daw.values(), item.required("daw").textOrEmpty());
    return daw == null
        ? null
        : new InstalledDaw(
            daw,
            requireNonNullElse(item.optional("application").text(), daw.title()),
            item.optional("version").text(),
            item.optional("path").text(),
            item.optional("vst2On").isTrue());
  }

  private static SampleLibrary library(JsonValue item) {
    return new SampleLibrary(
        item.required("name").textOrEmpty(),
        item.optional("recordedBy").text(),
        item.optional("path").text(),
        item.optional("size").count());
  }

  private static TemplateUse templates(JsonValue templates) {
    return !templates.isPresent() || !templates.isObject()
        ? TemplateUse.NONE
        : new TemplateUse(
            templates.optional("plugins").objects().map(StoredMachine::templatePlugin).toList(),
            templates.optional("unread").texts());
  }

  /** A DAW that this release does not know may load any plugin, as DAWproject's hosts may. */
  private static TemplateUse.Plugin templatePlugin(JsonValue item) {
    Daw daw = Keyed.find(Daw.values(), item.optional("daw").textOrEmpty());
    PluginFormat format = PluginFormat.named(item.required("format").textOrEmpty());
    String name = item.required("name").textOrEmpty();
    String id = StoredPlugins.id(format, item.optional("id"));
    return new TemplateUse.Plugin(
        requireNonNullElse(daw, Daw.DAWPROJECT),
        PluginRef.of(format, id, name, item.optional("vendor").text())
            .withName(name, item.optional("nameCut").isPresent())
            .withClassId(item.optional("classId").text())
            .withFileName(item.optional("fileName").text()));
  }

  static Problem problem(JsonValue item) {
    return new Problem(item.required("path").textOrEmpty(), item.required("cause").textOrEmpty());
  }
}
