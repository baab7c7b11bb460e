package org.plugininventory.internal.reader.ardour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Claims;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Reading;

class ArdourReaderTest {
  private final ArdourReader reader = new ArdourReader();

  @Test
  void findsPluginsInRoutesAndRegions() throws IOException {
    Contents session = Reading.of(reader, Packing.sample("ardour/Harbour.ardour"));
    assertThat(Reading.lines(session))
        .containsExactly(
            "LV2|urn:acme:fuzz#mono|Fuzz|-|Café “vox”",
            "VST2|54617065|Tape|-|Café “vox”|bypassed",
            "AU|aufx:Hal :-AC-|Hall|-|Café “vox”",
            "LADSPA|1234|Gate|-|Master|bypassed",
            "AU|aufx:Hal1:Acme|Old Hall|-|Master",
            "UNKNOWN|n1|Newcomer|-|Master",
            "VST3|11111111222233334444555555555555|Glass EQ|-|Vox.1");
    assertThat(session.read()).isEqualTo(ReadState.COMPLETE);
    assertThat(session.instances())
        .filteredOn(one -> one.stage() == PluginInstance.Stage.CLIP)
        .map(one -> one.plugin().name())
        .containsExactly("Glass EQ");
    assertThat(session.application() + " " + session.dawVersion()).isEqualTo("Ardour 8.12");
  }

  @Test
  void readsArdour2() {
    String session =
        """
        <Session version="2.0.0"><Routes><Route><IO name="Bass"/>
        <Insert type="ladspa" unique-id="1234"><Redirect active="no"><IO name="Gate"/></Redirect></Insert>
        <Insert type="port"/>
        </Route></Routes></Session>
        """;
    assertThat(Reading.lines(read(session))).containsExactly("LADSPA|1234|Gate|-|Bass|bypassed");
  }

  @Test
  void anUnknownLayoutIsNotComplete() {
    assertThat(read("<Session><Lanes/></Session>").read()).isEqualTo(ReadState.PARTIAL);
    assertThat(read("<Other/>").read()).isEqualTo(ReadState.FAILED);
  }

  @ParameterizedTest
  @CsvSource({
    "A/A.ardour, song",
    "A/A-2024.ardour, song",
    "A/A-3002.ardour, song backup",
    "A/A.ardour.bak, song backup",
    "A/A.pending, song backup",
    "A/backup/A.ardour, song backup",
    "templates/Band/Band.template, template",
    "route_templates/Vox.template, template",
    "etc/nginx.template, none"
  })
  void claims(String path, String expected) {
    assertThat(Claims.of(reader, path)).isEqualTo(expected);
  }

  private Contents read(String xml) {
    return Reading.of(reader, xml.getBytes(UTF_8));
  }

  @Test
  void aFrozenTrackIsKnown() {
    String session =
        "<Session><Routes><Route><Processor type='lv2' unique-id='urn:a'/><freeze-info state='Frozen'/></Route></Routes></Session>";
    assertThat(Reading.of(new ArdourReader(), session.getBytes(UTF_8)).instances())
        .singleElement()
        .matches(PluginInstance::frozen);
  }
}
