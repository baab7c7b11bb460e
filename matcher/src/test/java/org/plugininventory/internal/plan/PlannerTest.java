package org.plugininventory.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.plugininventory.internal.match.Plugins.known;
import static org.plugininventory.internal.match.Plugins.vst3;
import static org.plugininventory.model.PluginFormat.VST2;
import static org.plugininventory.model.PluginFormat.VST3;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.LicenceStep;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.Status;
import org.plugininventory.internal.auditing.Studio;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

class PlannerTest {
  private static final PluginRef GLUE = vst3("Glue", "Zed Audio");
  private static final PluginRef PRO_53 = PluginRef.of(VST2, "4E695035", "Pro-53", null);

  private static List<PlanStep.Item> items(Audit audit) {
    return audit.plan().stream().flatMap(step -> step.items().stream()).toList();
  }

  @Test
  void eachVendorHasOneStepAndUnknownVendorsShareOne() {
    Audit audit =
        new Studio()
            .song("a", vst3("Qwerzy", null), vst3("Plimbo", null))
            .song("b", vst3("Kontakt 7", null), PRO_53)
            .song("c", vst3("Massive X", null))
            .audit();
    assertThat(audit.plan())
        .extracting(
            PlanStep::vendor,
            step -> step.items().size(),
            step -> step.shop().installer(),
            step -> step.shop().url(),
            step -> step.unblocks().stream().map(Session::path).toList())
        .containsExactly(
            tuple(
                "Native Instruments",
                3,
                "Native Access",
                "https://www.native-instruments.com",
                List.of("c")),
            tuple(null, 2, null, null, List.of("a")));
  }

  @ParameterizedTest
  @CsvSource({
    "32-bit, LIVE, PRINT_32_BIT",
    "32-bit, REAPER, PRINT_32_BIT",
    "intel-only, LIVE, PRINT_INTEL_ONLY",
    "intel-only, CUBASE, PRINT_INTEL_ONLY",
    "intel-only, REAPER, INSTALL",
    "discontinued, LIVE, PRINT_DISCONTINUED",
    "windows-only, LIVE, PRINT_OTHER_SYSTEM",
    "free, LIVE, INSTALL"
  })
  void whatCannotExistOnAppleSiliconIsPrinted(String status, Daw daw, PlanStep.Remedy remedy) {
    Audit audit =
        new Studio()
            .catalogue("vendor,name,status\nZed Audio,Glue," + status)
            .session("a", daw, SessionKind.SONG, false, ReadState.COMPLETE, GLUE)
            .onAppleSilicon()
            .audit();
    assertThat(items(audit)).extracting(PlanStep.Item::remedy).containsExactly(remedy);
    assertThat(audit.plan().get(0).readyAfter())
        .isEqualTo(remedy == PlanStep.Remedy.INSTALL ? 1 : 0);
  }

  @Test
  void aPluginThatOnlyOneDawBridgesIsPrinted() {
    Audit audit =
        new Studio()
            .catalogue("vendor,name,status\nZed Audio,Glue,intel-only")
            .session("a", Daw.REAPER, SessionKind.SONG, false, ReadState.COMPLETE, GLUE)
            .song("b", GLUE)
            .onAppleSilicon()
            .audit();
    assertThat(items(audit))
        .extracting(PlanStep.Item::remedy)
        .containsExactly(PlanStep.Remedy.PRINT_INTEL_ONLY);
    assertThat(audit.plan().get(0).unblocks()).isEmpty();
  }

  @Test
  void aVst3ThatAlsoServesASlotOfEitherFormatIsOneItem() {
    String classId = "56535447" + "6C7565".repeat(4);
    PluginRef stated = PluginRef.of(PluginFormat.VST3, classId, "Glue", "Zed Audio");
    PluginRef either =
        new PluginRef(
            VST2, "476C7565", "Glue", "Zed Audio", false, classId, null, null, null, null);
    Audit audit =
        new Studio()
            .session("a", Daw.CUBASE, SessionKind.SONG, false, ReadState.COMPLETE, stated, either)
            .audit();
    assertThat(items(audit))
        .extracting(item -> item.plugin().plugin().format())
        .containsExactly(PluginFormat.VST3);
    assertThat(audit.plan().get(0).readyAfter()).isEqualTo(1);
  }

  @Test
  void anIntelPluginIsInstalledOnAnIntelMac() {
    assertThat(
            items(
                new Studio().song("a", PluginRef.of(VST2, "4E694F35", "Kontakt 5", null)).audit()))
        .singleElement()
        .satisfies(
            item -> {
              assertThat(item.remedy()).isEqualTo(PlanStep.Remedy.INSTALL);
              assertThat(item.laterGenerations()).contains("Kontakt 7").doesNotContain("Kontakt 4");
            });
  }

  @Test
  void metersAndBypassedPluginsKeepTheirStatusAndComeLast() {
    PluginRef span = vst3("SPAN", "Voxengo");
    Audit audit =
        new Studio()
            .song("a", span)
            .song("b", span)
            .bypassedIn("c", vst3("Haze", "Mist Labs"))
            .song("d", GLUE, vst3("Plimbo", null))
            .audit();
    assertThat(items(audit))
        .extracting(
            item -> item.plugin().plugin().name(),
            PlanStep.Item::changesSound,
            item -> item.match().status())
        .containsExactly(
            tuple("Glue", true, Status.MISSING),
            tuple("Plimbo", true, Status.MISSING),
            tuple("SPAN", false, Status.MISSING),
            tuple("Haze", false, Status.MISSING));
  }

  @Test
  void licencesOfInstalledPluginsCountOnlyForAnotherComputer() {
    PluginRef echo = vst3("EchoBoy", "Soundtoys");
    Studio studio = new Studio().song("a", echo, vst3("H-Delay Stereo", "Waves")).has(known(echo));
    assertThat(studio.audit().licences())
        .containsExactly(new LicenceStep("Waves Central", List.of("Waves")));
    assertThat(studio.onAppleSilicon().audit().licences())
        .extracting(LicenceStep::manager)
        .containsExactly("iLok License Manager", "Waves Central");
  }

  @Test
  void aProductIsListedOnceThoughOneSessionHasOnlyItsName() {
    Audit audit =
        new Studio()
            .song("a", GLUE)
            .song("b", PluginRef.of(VST3, null, "Zed Audio Glue", null))
            .audit();
    assertThat(items(audit))
        .singleElement()
        .satisfies(item -> assertThat(item.blocks()).hasSize(2));
  }

  @Test
  void twoIdsOfOneNameAreToldApart() {
    Audit audit =
        new Studio()
            .song("a", PluginRef.of(VST2, "4E694F34", "Kontakt 4", null))
            .song("b", PluginRef.of(VST2, "4E693844", "Kontakt 4", null))
            .audit();
    assertThat(items(audit))
        .extracting(PlanStep.Item::variant)
        .containsExactlyInAnyOrder("id 4E694F34", "id 4E693844");
  }

  @Test
  void tenTimesTheVendorsCostAboutTenTimesTheWork() {
    // Ten times the steps make the queue deeper by a half, and a quadratic cost would be 100 times.
    assertThat(comparisons(2_000)).isLessThan(17 * comparisons(200));
  }

  /** Four songs that each lack a plugin of every vendor. */
  private static long comparisons(int vendors) {
    Set<GreedyOrder.Step> steps = new LinkedHashSet<>();
    for (int i = 0; i < vendors; i++) {
      GreedyOrder.Step step = new GreedyOrder.Step();
      step.place = i;
      steps.add(step);
    }
    AtomicLong count = new AtomicLong();
    Comparator<GreedyOrder.Step> counting =
        (one, other) -> {
          count.incrementAndGet();
          return Integer.compare(one.place, other.place);
        };
    assertThat(GreedyOrder.of(steps, Collections.nCopies(4, steps), counting)).hasSize(vendors);
    return count.get();
  }
}
