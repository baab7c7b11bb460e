package org.plugininventory.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Reading;

class ArdourStatesTest extends SessionScanFixture {
  private static final String SESSION =
      """
      <Session><Routes><Route name="Keys">
      <Processor id="7" name="Mine" type="lv2" unique-id="http://kxstudio.sf.net/carla/plugins/carlarack"><lv2 state-dir="state2"/></Processor>
      <Processor id="8" name="sfizz" type="lv2" unique-id="http://sfztools.github.io/sfizz"><lv2 state-dir="state1"/></Processor>
      </Route></Routes></Session>
      """;
  private static final Map<String, byte[]> STATES =
      Map.of(
          "A/plugins/7/state2/state.ttl",
              "<chunk> \"\"\"<CARLA-PROJECT VERSION=\\\"2\\\"><Plugin><Info><Type>LV2</Type><Name>Bell</Name></Info></Plugin></CARLA-PROJECT>\"\"\" ."
                  .getBytes(UTF_8),
          "A/plugins/8/state1/state.ttl",
              "state:state [ <http://sfztools.github.io/sfizz:sfzfile> <Grand%20Piano.sfz> ] ."
                  .getBytes(UTF_8));

  private List<String> read() {
    return scan(Readers.all(), Caches.of(environment()), Progress.NONE, songs)
        .sessions()
        .get(0)
        .instances()
        .stream()
        .map(one -> one.plugin().name() + " " + one.lookedInto() + " " + one.content())
        .toList();
  }

  @Test
  void theCacheFollowsLv2StatesAsTheyComeAndGo() throws IOException {
    disk.file("A/a.ardour", SESSION);
    assertThat(read()).containsExactly("Mine false null", "sfizz false null");
    for (var state : STATES.entrySet()) {
      disk.file(state.getKey(), state.getValue());
    }
    assertThat(read())
        .containsExactly("Mine true null", "Bell false null", "sfizz false Grand Piano.sfz");
    Files.delete(songs.resolve("A/plugins/7/state2/state.ttl"));
    assertThat(read()).containsExactly("Mine false null", "sfizz false Grand Piano.sfz");
  }

  @Test
  void aStateThatIsGoneFromAmongTheOthersIsSaid() throws IOException {
    disk.file("A/a.ardour", SESSION);
    disk.file("A/plugins/7/state2/state.ttl", STATES.get("A/plugins/7/state2/state.ttl"));
    assertThat(scan(songs).sessions().get(0).needs().lostSettings()).containsExactly("sfizz");
  }

  @Test
  void statesThatAreGoneWithTheirWholeFolderAreSaid() throws IOException {
    disk.file("A/a.ardour", SESSION);
    Session session = scan(songs).sessions().get(0);
    assertThat(session.needs().lostSettings()).containsExactly("Mine", "sfizz");
    assertThat(session.media().read()).isEqualTo(MediaRead.COMPLETE);
  }

  @Test
  void aSessionWithoutItsStatesCanStillBeRewritten() throws Exception {
    Location session = Location.of(disk.file("A/a.ardour", SESSION));
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    new SessionCopy(session, Map.of()).write(copy);
    assertThat(copy.toString(UTF_8)).isEqualTo(SESSION);
  }

  @Test
  void aStateThatIsCutAnywhereOrZeroedIsLost() throws IOException {
    disk.file("A/a.ardour", SESSION.replace(" state-dir=\"state2\"", ""));
    String whole =
        "@prefix state: <urn:s#> .\n\n<> state:state [\n\t<urn:gain> 0.5 ;\n\t<urn:file> <a.sfz>\n] .";
    List<String> damaged = new ArrayList<>(List.of(whole.replace("gain", "\0\0\0\0")));
    IntStream.range(0, whole.length()).forEach(end -> damaged.add(whole.substring(0, end)));
    for (String state : damaged) {
      disk.file("A/plugins/8/state1/state.ttl", state);
      assertThat(scan(songs).sessions().get(0).needs().lostSettings())
          .as(state)
          .containsExactly("sfizz");
    }
    disk.file("A/plugins/8/state1/state.ttl", whole + "\r\n");
    assertThat(scan(songs).sessions().get(0).needs().lostSettings()).isEmpty();
  }

  @Test
  void aPluginThatSavedNoStateLacksNone() throws IOException {
    disk.file("A/a.ardour", SESSION.replaceAll(" state-dir=\"\\w+\"", ""));
    assertThat(scan(songs).sessions().get(0).needs().lostSettings()).isEmpty();
  }

  @Test
  void aBackupHasTheStatesOfItsProject() throws IOException {
    disk.file("A/backup/a-7002.ardour", SESSION);
    for (var state : STATES.entrySet()) {
      disk.file(state.getKey(), state.getValue());
    }
    SessionMedia media = scan(songs).sessions().get(0).media();
    assertThat(scan(songs).sessions().get(0).needs().lostSettings()).isEmpty();
    assertThat(Reading.mediaLines(media))
        .containsExactly("Grand Piano.sfz|used|project|../plugins/8/state1");
  }

  @Test
  void theyAreReadInAZip() throws IOException {
    Map<String, byte[]> entries = new TreeMap<>(STATES);
    entries.put("A/a.ardour", SESSION.getBytes(UTF_8));
    disk.file("a.zip", Packing.zip(entries));
    assertThat(read()).contains("Bell false null");
  }
}
