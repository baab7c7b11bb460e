package org.plugininventory.internal.io.plist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.dd.plist.BinaryPropertyListWriter;
import com.dd.plist.PropertyListParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.io.Node;
import org.plugininventory.testing.DiskBuilder;

class PlistsTest {
  private static final String PLIST =
      DiskBuilder.plist(
          DiskBuilder.audioComponents("aufx:bel :Acme", " Ácme & Co: Bell ")
              + "<key>a</key><array><true/><false/><string/><dict/><array/></array>");

  @Test
  void xmlAndBinaryListsGiveTheSameValues() throws Exception {
    byte[] xml = PLIST.getBytes(UTF_8);
    byte[] binary = BinaryPropertyListWriter.writeToArray(PropertyListParser.parse(xml));
    for (byte[] bytes : List.of(xml, binary)) {
      Node plist = Plists.parse(bytes);
      Node unit = plist.get("AudioComponents").items().get(0);
      assertThat(unit.get("name").text()).isEqualTo(" Ácme & Co: Bell ");
      assertThat(unit.get("version").number()).isEqualTo(65536);
      assertThat(plist.get("a").value()).isEqualTo(List.of(true, false, "", Map.of(), List.of()));
    }
  }

  @Test
  void whatStandsBeforeTheRootDoesNotMatterInUtf16Either() throws IOException {
    String text =
        "\n<?xml version=\"1.0\"?><plist><dict><key>a</key><string>é</string></dict></plist>";
    assertThat(Plists.parse(text.getBytes(StandardCharsets.UTF_16)).get("a").text()).isEqualTo("é");
  }
}
