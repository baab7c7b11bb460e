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
import org.plugininventory.internal.match.link.ShellSigns;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;
import org.plugininventory.testing.Models;

class LoadingTest {
  @ParameterizedTest(name = "{0} for {1} in {2} on {3} {4} is {5}")
  @CsvSource({
    "VST3, ARM64,  LIVE,      MACOS,   ARM64,  installed,  false, same name",
    "VST3, X86_64, LIVE,      MACOS,   ARM64,  unloadable, false, Rosetta",
    "VST3, X86_64, REAPER,    MACOS,   ARM64,  installed,  true,  bridge",
    "CLAP, X86_64, BITWIG,    MACOS,   ARM64,  installed,  true,  bridge",
    "AU,   X86_64, LOGIC,     MACOS,   ARM64,  installed,  true,  bridge",
    "AAX,  X86_64, PRO_TOOLS, MACOS,   ARM64,  unloadable, false, Rosetta",
    "VST2, ARM64,  CUBASE,    MACOS,   ARM64,  unloadable, false, no VST2",
    "VST2, X86_64, CUBASE,    MACOS,   X86_64, installed,  false, same name",
    "VST3, ARM64,  REAPER,    MACOS,   X86_64, unloadable, false, arm64 only",
    "VST2, X86,    REAPER,    MACOS,   X86_64, unloadable, false, 32-bit",
    "VST2, X86,    LIVE,      WINDOWS, X86_64, unloadable, false, 32-bit",
    "VST2, X86,    FL_STUDIO, WINDOWS, X86_64, installed,  true,  bridge",
    "AU,   X86_64, LIVE,      WINDOWS, X86_64, unloadable, false, do not exist on Windows",
    "VST3, X86_64, LIVE,      MACOS,   ARM64,  unloadable, false, after macOS 27",
    "AU,   X86_64, LOGIC,     MACOS,   ARM64,  installed,  true,  after macOS 27",
    "CLAP, X86_64, FL_STUDIO, MACOS,   ARM64,  uncertain,  false, only known to take VSTs",
    "VST3, ARM64EC, REAPER,   WINDOWS, X86_64, unloadable, false, arm64 only",
    "VST3, ARM64EC, REAPER,   WINDOWS, ARM64,  installed,  false, same name",
    "VST3, X86_64, REAPER,    WINDOWS, ARM64,  installed,  true,  emulation",
    "VST3, ARM64,  REAPER,    WINDOWS, ARM64,  unloadable, false, classic Arm64",
    "VST3, ARM64,  BITWIG,    WINDOWS, ARM64,  installed,  false, same name",
    "VST3, ARM64,  STUDIO_ONE, WINDOWS, ARM64, installed,  false, same name",
    "VST3, X86_64, STUDIO_ONE, WINDOWS, ARM64, uncertain,  false, its x64 build",
    "VST2, ARM64EC, CUBASE,   WINDOWS, ARM64,  unloadable, false, no VST2 on Windows on Arm",
    "VST2, PPC,    LIVE,      MACOS,   X86_64, unloadable, false, another CPU"
  })
  void judgesTheCpuAndTheHost(
      PluginFormat format,
      Cpu built,
      Daw daw,
      Os os,
      Cpu cpu,
      String status,
      boolean bridged,
      String reason) {
    PluginRef ref = PluginRef.of(format, null, "Glue", null);
    InstalledPlugin plugin = Plugins.known(ref).toBuilder().cpus(List.of(built)).build();
    Match match = Plugins.matcher(os, cpu, List.of(plugin)).find(ref, daw).match();
    assertThat(match.status().key()).isEqualTo(status);
    assertThat(match.bridged()).isEqualTo(bridged);
    assertThat(match.reason()).contains(reason);
  }

  @Test
  void aDefectIsUnloadableAndADoubtUncertainUnlessAGoodCopyIsThere() {
    PluginRef ref = Plugins.vst3("Glue", null);
    InstalledPlugin hollow =
        Plugins.known(ref).toBuilder().defect("the bundle has no binary").build();
    InstalledPlugin damaged = Plugins.known(ref).toBuilder().doubt("its binary is damaged").build();
    InstalledPlugin foreign = Plugins.known(ref).toBuilder().builtFor(Os.WINDOWS).build();
    assertThat(NameMatchingTest.match(ref, hollow).status()).isEqualTo(Status.UNLOADABLE);
    assertThat(NameMatchingTest.match(ref, foreign).status()).isEqualTo(Status.UNLOADABLE);
    assertThat(NameMatchingTest.match(ref, damaged).status()).isEqualTo(Status.UNCERTAIN);
    assertThat(
            NameMatchingTest.match(ref, hollow, damaged, Plugins.file(ref.format(), "Glue.vst3"))
                .status())
        .isEqualTo(Status.INSTALLED);
  }

  @Test
  void applesAudioUnitsAreOnEveryMacAndNowhereElse() {
    PluginRef delay = PluginRef.of(PluginFormat.AU, "aufx:dely:appl", "AUDelay", null);
    assertThat(statusOnBare(delay, Os.MACOS)).isEqualTo(Status.INSTALLED);
    assertThat(statusOnBare(delay, Os.WINDOWS)).isEqualTo(Status.MISSING);
  }

  @Test
  void whatCannotBeLookedForIsUncertainWhereItCouldExist() {
    PluginRef directX = PluginRef.of(PluginFormat.DX, null, "Old Verb", null);
    assertThat(statusOnBare(directX, Os.WINDOWS)).isEqualTo(Status.UNCERTAIN);
    assertThat(statusOnBare(directX, Os.MACOS)).isEqualTo(Status.MISSING);
    assertThat(statusOnBare(PluginRef.of(PluginFormat.UNKNOWN, null, "New Thing", null), Os.MACOS))
        .isEqualTo(Status.UNCERTAIN);
  }

  @Test
  void aBridgedPluginIsInstalledAndAMisplacedOneUncertain() {
    PluginRef ref = Plugins.vst3("Glue", "[jBridge]Acme");
    InstalledPlugin plugin = Plugins.known(ref).toBuilder().id(null).vendor("Acme").build();
    assertThat(NameMatchingTest.match(ref, plugin.toBuilder().bridge("jBridge").build()))
        .extracting(Match::status, Match::cause, Match::bridged)
        .containsExactly(Status.INSTALLED, Match.Cause.THROUGH_BRIDGE, true);
    assertThat(
            NameMatchingTest.match(
                ref, plugin.toBuilder().moveTo("~/.vst3").doubt("move it").build()))
        .extracting(Match::status, Match::cause)
        .containsExactly(Status.UNCERTAIN, Match.Cause.WRONG_FOLDER);
  }

  @ParameterizedTest
  @CsvSource({
    "13.0.55, false, INSTALLED, SAME_PLUGIN",
    "14.0.30, true, INSTALLED, SAME_PLUGIN",
    "14.0.30, false, UNCERTAIN, VST2_OFF_BY_DEFAULT",
    ", false, UNCERTAIN, VST2_OFF_BY_DEFAULT"
  })
  void cubase14HasVst2OffByDefault(String version, boolean on, Status status, Match.Cause cause) {
    PluginRef ref = PluginRef.of(PluginFormat.VST2, "476C7565", "Glue", null);
    List<InstalledPlugin> plugins = List.of(Plugins.known(ref));
    List<InstalledDaw> daws = List.of(new InstalledDaw(Daw.CUBASE, "Cubase", version, null, on));
    Machine machine = Models.machineWithDaws("pc", Os.WINDOWS, Cpu.X86_64, plugins, daws);
    PluginMatcher matcher =
        new PluginMatcher(
            plugins,
            new Target(machine, Os.WINDOWS, Cpu.X86_64, false),
            List.of(),
            Catalog.shipped());
    assertThat(matcher.find(ref, Daw.CUBASE).match())
        .extracting(Match::status, Match::cause)
        .containsExactly(status, cause);
    assertThat(matcher.find(ref, Daw.LIVE).match().cause()).isEqualTo(Match.Cause.SAME_PLUGIN);
  }

  @Test
  void eitherBuildSatisfiesACubasePluginOfUntoldFormat() {
    String classId = "565354476C7565676C75650000000000";
    PluginRef ref = PluginRef.of(PluginFormat.VST2, "476C7565", "Glue", null).withClassId(classId);
    InstalledPlugin vst3 = Plugins.known(PluginFormat.VST3, classId, "Glue", null);
    for (List<InstalledPlugin> plugins :
        List.of(List.of(Plugins.known(ref)), List.of(vst3), List.<InstalledPlugin>of())) {
      Match match = Plugins.matcher(Os.WINDOWS, Cpu.X86_64, plugins).find(ref, Daw.CUBASE).match();
      assertThat(match.status()).isEqualTo(plugins.isEmpty() ? Status.MISSING : Status.INSTALLED);
      assertThat(match.reason()).contains("does not tell VST2 from VST3");
    }
    assertThat(
            Plugins.matcher(Os.MACOS, Cpu.ARM64, List.of(Plugins.known(ref), vst3))
                .find(ref, Daw.CUBASE)
                .match()
                .installed())
        .isEqualTo(vst3);
  }

  @ParameterizedTest
  @CsvSource({
    "WaveShell1-VST3 13.0.vst3, NEWER_WAVES_SHELL, NEWER_WAVES_SHELL",
    "WaveShell2_VST3_9.92_x64.vst3, NEWER_WAVES_SHELL, NEWER_WAVES_SHELL",
    "WaveShell1-VST3 14.0.vst3, SAME_PLUGIN, MAY_BE_IN_SHELL"
  })
  void aSessionFromANewerWavesShellSaysSo(String file, Match.Cause asMember, Match.Cause unlisted) {
    PluginRef ref =
        Plugins.vst3("Q10 Stereo", "Waves").withFileName("WaveShell1-VST3 14.12_x64.vst3");
    InstalledPlugin member =
        Plugins.known(ref).toBuilder()
            .path("/VST3/" + file)
            .role(InstalledPlugin.Role.SHELL_MEMBER)
            .build();
    InstalledPlugin older = Plugins.file(PluginFormat.VST3, "WaveShell1-VST3 10.0.vst3");
    assertThat(NameMatchingTest.match(ref, member).cause()).isEqualTo(asMember);
    assertThat(NameMatchingTest.match(ref, older, Plugins.file(PluginFormat.VST3, file)).cause())
        .isEqualTo(unlisted);
  }

  @ParameterizedTest
  @CsvSource({
    "Q3-Paragraphic EQ (z), B5A1C3A3, true",
    "REQ 4 bands (z), A2A1C4A3, true",
    "PS05 - Synths (z), A0A3C5F1, false"
  })
  void wavesPluginsBehindAnAdapterAreKnownByTheirFlippedIds(String name, String id, boolean waves) {
    assertThat(ShellSigns.vendorOf(PluginRef.of(PluginFormat.VST2, id, name, null)) != null)
        .isEqualTo(waves);
  }

  @ParameterizedTest
  @CsvSource({
    "dyn.lv2, http://acme.org/bell, UNCERTAIN",
    "naspro-ladspa-dssi.lv2, urn:ladspa:1049, UNCERTAIN",
    "naspro-ladspa-dssi.lv2, http://acme.org/bell, MISSING"
  })
  void anLv2MayBeInADynamicManifest(String bundle, String uri, Status status) {
    InstalledPlugin shell =
        Plugins.file(PluginFormat.LV2, bundle).toBuilder().role(InstalledPlugin.Role.SHELL).build();
    assertThat(
            NameMatchingTest.match(PluginRef.of(PluginFormat.LV2, uri, "Bell", null), shell)
                .status())
        .isEqualTo(status);
  }

  private static Status statusOnBare(PluginRef ref, Os os) {
    return Plugins.matcher(os, Cpu.X86_64, List.of()).find(ref, Daw.REAPER).match().status();
  }
}
