package org.plugininventory.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.plugininventory.internal.match.Plugins.file;
import static org.plugininventory.internal.match.Plugins.vst3;
import static org.plugininventory.model.PluginFormat.VST2;
import static org.plugininventory.model.PluginFormat.VST3;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Usage;
import org.plugininventory.internal.auditing.Studio;
import org.plugininventory.internal.given.InputError;
import org.plugininventory.internal.match.Plugins;
import org.plugininventory.internal.match.VendorGuess;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginKind;
import org.plugininventory.model.PluginRef;

class CatalogTest {
  private static String vendorOf(PluginFormat format, String id, String name) {
    return VendorGuess.of(PluginRef.of(format, id, name, null), Catalog.shipped());
  }

  @ParameterizedTest
  @CsvSource({
    "Omnisphere, Spectrasonics",
    "Zebra2, u-he",
    "Pro-R, FabFilter",
    "Ozone 8, iZotope",
    "Kontakt 12, Native Instruments",
    "Dragonfly Hall Reverb, Michael Willis",
    "Compressor,",
    "Qwerzy,"
  })
  void aNameTellsTheVendorUnlessAnyVendorMayUseIt(String name, String vendor) {
    assertThat(vendorOf(VST3, null, name)).isEqualTo(vendor);
  }

  @Test
  void aVst2IdAloneDoesNotTellTheVendorOfAnUnrelatedName() {
    assertThat(vendorOf(VST2, "4E694F35", "4E694F35")).isEqualTo("Native Instruments");
    assertThat(vendorOf(VST2, "4E694F35", "Qwerzy")).isNull();
  }

  @Test
  void coauthorsAreOneVendor() {
    assertThat(Vendors.named("Michael Willis and Rob vd Berg").name()).isEqualTo("Michael Willis");
  }

  @ParameterizedTest
  @CsvSource({
    "Serum,, INSTRUMENT",
    "Pro-Q 3,, EFFECT",
    "SPAN, Voxengo, METER",
    "SPAN, Zed Audio, UNKNOWN",
    "Kontakt 7,, SAMPLER",
    "Massive,, INSTRUMENT",
    "Komplete Kontrol,, HOST",
    "Element,, HOST",
    "KV-Element-FX,, HOST",
    "Element Stereo,, UNKNOWN",
    "StudioRack Stereo, Waves, HOST"
  })
  void kinds(String name, String vendor, PluginKind kind) {
    assertThat(Catalog.kindOf(PluginRef.of(VST3, null, name, vendor))).isEqualTo(kind);
  }

  @Test
  void wavesElementIsNoHost() {
    assertThat(Catalog.kindOf(PluginRef.of(VST3, null, "Element", "Waves")))
        .isNotEqualTo(PluginKind.HOST);
  }

  @Test
  void aCategoryComesFromTheCatalogueOrTheName() {
    assertThat(
            Stream.of("Pro-Q 3", "Qwerzy Reverb", "Qwerzy")
                .map(name -> Catalog.categoryOf(PluginRef.of(VST3, null, name, null))))
        .containsExactly(Category.EQ, Category.REVERB, null);
  }

  @Test
  void aFileNamedUnlikeItsPluginIsInstalledAndUsed() {
    Audit audit =
        new Studio()
            .song("a", PluginRef.of(VST3, null, "UADx Pure Plate Reverb", null))
            .has(file(VST3, "uaudio_pure_plate.vst3"))
            .audit();
    assertThat(audit.plugins().get(0).match().status()).isEqualTo(Status.INSTALLED);
    assertThat(audit.installed().get(0).usage()).isEqualTo(Usage.USED);
  }

  @Test
  void theCatalogueNeverOverrulesAnId() {
    InstalledPlugin other = file(VST3, "zg.vst3").toBuilder().id(Plugins.classId("other")).build();
    Function<InstalledPlugin, Status> status =
        plugin ->
            new Studio()
                .catalogue("vendor,name,file\nZed Audio,Glue,zg.vst3")
                .song("a", vst3("Glue", null))
                .has(plugin)
                .audit()
                .plugins()
                .get(0)
                .match()
                .status();
    assertThat(status.apply(file(VST3, "zg.vst3"))).isEqualTo(Status.INSTALLED);
    assertThat(status.apply(other)).isEqualTo(Status.MISSING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Plimbo - Voxengo                 | Plimbo                              | INSTALLED
      Plimbo - Auburn Sounds           | Plimbo                              | INSTALLED
      Plimbo - Sidechain               | Plimbo                              | UNCERTAIN
      Plimbo - Vintage Tube Limiter    | Plimbo                              | INSTALLED
      Plimbo (Virtual Drum Machine)    | Plimbo_x64                          | INSTALLED
      Plimbo Dynamic EQ                | Plimbo                              | UNCERTAIN
      9140 Compressor                  | QRS 9140 Compressor Native          | UNCERTAIN
      Plimbo Vision Channel Strip LegQ | Plimbo Vision Channel Strip Legacy  | INSTALLED
      Plimbo Vision Channel Strip Legÿ | Plimbo Vision Channel Strip Legacy  | INSTALLED
      Plimbo Vision Channel Strip Mk 2 | Plimbo Vision Channel Strip Mk 3    | OTHER_VERSION
      Plimbo 2.5                       | Plimbo25                            | INSTALLED
      Plimbo 2.5                       | Plimbo26                            | OTHER_VERSION
      µPlimbo                          | uPlimbo                             | INSTALLED
      µPlimbo                          | MicroPlimbo                         | INSTALLED
      """)
  void spellingsOfAFile(String name, String stem, Status status) {
    Audit audit =
        new Studio()
            .song("a", PluginRef.of(VST2, "506C6D62", name, null))
            .has(file(VST2, stem + ".vst"))
            .audit();
    assertThat(audit.plugins().get(0).match().status()).isEqualTo(status);
  }

  @Test
  void aUsersRowsComeFirstHoweverTheyAreSaved() {
    String text =
        "My plugins\r\n\r\nName;Vendor;Kind;Site\r\n;;;\r\nOmnisphere; Zed Audio ;Meter;https://zed.example/get\r\n";
    Audit audit = new Studio().catalogue(text).song("a", vst3("Omnisphere", null)).audit();
    assertThat(audit.plan())
        .extracting(
            PlanStep::vendor, step -> step.shop().url(), step -> step.items().get(0).meter())
        .containsExactly(tuple("Zed Audio", "https://zed.example/get", true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Zed,Glue,,,http://zed.example | site",
        "Zed,Glue,,,javascript:alert(1) | site",
        "Zed,Glue,,,https://zed.example/a>b | site",
        ",Glue | vendor",
        "Zed,Glue,VST9 | format",
        "Zed,Glue,VST2,1.2E+5 | id",
        "Zed,,VST2 | name",
        "Zed,Glue,,,,more | ''",
        "Zed,\"Glue | ''"
      })
  void aBadRowIsRefusedWithItsLineAndColumn(String row, String column) {
    assertThat(OwnRowsParser.parse("Title\nvendor,name,format,id,site\n" + row + "\n").errors())
        .extracting(InputError::line, InputError::place, InputError::fatal)
        .containsExactly(tuple(3, column, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Clarity M", "Clarity M Stereo"})
  void clarityMIsNotByWaves(String name) {
    PluginRef meter = PluginRef.of(PluginFormat.VST3, null, name, null);
    assertThat(VendorGuess.of(meter, Catalog.shipped())).isEqualTo("TC Electronic");
  }

  @Test
  void aRenamedVst2IsStillAHost() {
    assertThat(Catalog.kindOf(PluginRef.of(PluginFormat.VST2, "43726C62", "Vocal chain", null)))
        .isEqualTo(PluginKind.HOST);
  }
}
