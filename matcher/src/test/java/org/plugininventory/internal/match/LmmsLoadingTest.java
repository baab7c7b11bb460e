package org.plugininventory.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.TemplateUse;

class LmmsLoadingTest {
  private static Match match(PluginRef wanted, InstalledPlugin installed, Daw daw, Os os) {
    Target target =
        new Target(
            new Machine(
                "test",
                os,
                Cpu.X86_64,
                List.of(installed),
                List.of(),
                List.of(),
                null,
                null,
                null,
                null,
                TemplateUse.NONE,
                null),
            os,
            Cpu.X86_64,
            false);
    return new PluginMatcher(List.of(installed), target, List.of(), Catalog.shipped())
        .find(wanted, daw)
        .match();
  }

  @ParameterizedTest
  @CsvSource({
    "LMMS, LINUX, WINDOWS, X86, INSTALLED, true",
    "LMMS, WINDOWS, WINDOWS, X86, INSTALLED, true",
    "LMMS, WINDOWS, WINDOWS, X86_64, INSTALLED, false",
    "LMMS, MACOS, MACOS, X86_64, UNLOADABLE, false",
    "QTRACTOR, LINUX, WINDOWS, X86_64, UNLOADABLE, false"
  })
  void aVstLoadsWhereLmmsHasAHostForIt(
      Daw daw, Os os, Os builtFor, Cpu cpu, Status status, boolean bridged) {
    InstalledPlugin moth =
        InstalledPlugin.builder(PluginFormat.VST2, "Moth")
            .builtFor(builtFor)
            .cpus(List.of(cpu))
            .build();
    assertThat(match(PluginRef.of(PluginFormat.VST2, null, "Moth", null), moth, daw, os))
        .extracting(Match::status, Match::bridged)
        .containsExactly(status, bridged);
  }

  @ParameterizedTest
  @CsvSource({"northlight.so, INSTALLED", "lantern.so, MISSING"})
  void aLadspaIsFoundByItsFile(String file, Status status) {
    InstalledPlugin library =
        InstalledPlugin.builder(PluginFormat.LADSPA, "northlight")
            .path("/usr/lib/ladspa/northlight.so")
            .build();
    assertThat(
            match(
                    PluginRef.of(PluginFormat.LADSPA, null, "ripple_mono", null).withFileName(file),
                    library,
                    Daw.LMMS,
                    Os.LINUX)
                .status())
        .isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "WINDOWS, D:/vst/Moth.dll, , d:\\VST\\Moth.dll, true",
    "WINDOWS, D:/vst/Moth.dll, D:\\other, D:\\other\\Moth.dll, false",
    "WINDOWS, Acme\\Moth.dll, D:\\vst\\, D:\\vst\\Acme\\Moth.dll, true",
    "WINDOWS, Moth.dll, D:\\vst, D:\\vst\\Acme\\Moth.dll, false",
    "WINDOWS, Moth.dll, , C:\\Program Files\\VstPlugins\\Moth.dll, true",
    "WINDOWS, Moth.dll, D:\\vst, C:\\Program Files\\VstPlugins\\Moth.dll, false",
    "WINDOWS, Moth.dll, , C:\\Program Files\\Steinberg\\VstPlugins\\Moth.dll, false",
    "LINUX, Moth.dll, ~/vst, ~/vst/Moth.dll, true",
    "LINUX, Moth.dll, ~/vst, ~/vst/Moth.so, false",
    "LINUX, /vst/moth.so, , /vst/Moth.so, false"
  })
  void aVstMustBeAtItsSavedPath(Os os, String saved, String folder, String path, boolean found) {
    List<InstalledPlugin> moth =
        List.of(InstalledPlugin.builder(PluginFormat.VST2, "Moth").path(path).build());
    Machine machine =
        new Machine(
            "test",
            os,
            Cpu.X86_64,
            moth,
            List.of(),
            List.of(),
            null,
            null,
            null,
            folder,
            TemplateUse.NONE,
            null);
    MatchedPlugins finding =
        new PluginMatcher(
                moth, new Target(machine, os, Cpu.X86_64, false), List.of(), Catalog.shipped())
            .find(
                PluginRef.of(PluginFormat.VST2, null, "Moth", null).withOnlyPath(saved), Daw.LMMS);
    assertThat(finding.match())
        .extracting(Match::status, Match::cause)
        .containsExactly(
            found ? Status.INSTALLED : Status.UNCERTAIN,
            found ? Match.Cause.SAME_PLUGIN : Match.Cause.NOT_AT_SAVED_PATH);
    assertThat(finding.needed()).as("it is not unused").isNotEmpty();
  }

  @Test
  void aDssiIsSaidNotToBeLookedFor() {
    Match match =
        match(
            PluginRef.of(PluginFormat.DSSI, null, "Bell", null),
            InstalledPlugin.builder(PluginFormat.VST2, "Moth").build(),
            Daw.QTRACTOR,
            Os.LINUX);
    assertThat(match)
        .extracting(Match::status, Match::reason)
        .containsExactly(Status.UNCERTAIN, "DSSI plugins are not looked for");
  }
}
