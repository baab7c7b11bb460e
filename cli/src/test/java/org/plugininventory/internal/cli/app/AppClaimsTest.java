package org.plugininventory.internal.cli.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plugininventory.internal.cli.TestStudio.GLUE;
import static org.plugininventory.internal.cli.TestStudio.HAZE;
import static org.plugininventory.internal.cli.TestStudio.THUMP;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.cli.TestStudio;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.versions.SongChoice;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginRef;
import org.plugininventory.testing.Sounds;

/** Each screen says what has happened, and no more. */
class AppClaimsTest {
  private static final String SETTLE = "plugin=Haze&installed=Fogbank&same=true";

  @TempDir Path home;
  TestStudio studio;
  Path songs;
  RunningApp app;

  @BeforeEach
  void startApp() throws IOException {
    studio = new TestStudio(home);
    songs = studio.song("Opener", GLUE, HAZE).getParent();
    app = new RunningApp(home);
  }

  @AfterEach
  void endApp() {
    app.close();
  }

  private static String twice(Object text) {
    return Form.encode(Form.encode(text));
  }

  private Path zipped() throws IOException {
    Path zip = home.resolve("Client.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("Mix/Opener.rpp"));
      Files.copy(songs.resolve("Opener.rpp"), out);
    }
    return zip;
  }

  private void open(String name, String computer, PluginRef plugin) throws IOException {
    String list = Files.readString(studio.snapshot("list.json", "7.30", Map.of(plugin, "1")));
    app.post(
        "list?job=move&name=" + Form.encode(name),
        list.replaceFirst(
            "(\"machine\"\\s*:\\s*\\{)", "$1\"id\": \"" + computer.repeat(16) + "\","));
  }

  @Test
  void aZipIsListedAndItsMessageNamesItsSong() throws IOException {
    Path zip = zipped();
    assertThat(app.get("picker?at=").text()).contains("Client.zip");
    assertThat(app.get("count?at=" + twice(zip)).text())
        .contains("1 archive, which may hold songs");
    assertThat(app.run("handoff", zip, "").text())
        .contains("Opener.rpp in Client.zip, saved in REAPER");
  }

  @Test
  void theCauseComesFirstForACutZipAndARar() throws IOException {
    Path cut = studio.disk.file("Cut.zip", Arrays.copyOf(Files.readAllBytes(zipped()), 200));
    assertThat(app.run("handoff", cut, "").text())
        .contains("\">Cut.zip could not be read: the archive ends early");
    assertThat(
            app.run("handoff", studio.disk.file("x.rar", "Rar!\u001a\u0007\u0000 and more"), "")
                .text())
        .contains("unpack it")
        .doesNotContain("There is no DAW session");
  }

  @Test
  void thePickerShowsADollarAndSortsNumbersByValue() throws IOException {
    for (String name : List.of("$uicide Beats", "$RECYCLE.BIN", "Song 10", "Song 2")) {
      studio.disk.folder(name);
    }
    assertThat(app.get("picker?at=").text())
        .containsSubsequence(">$uicide Beats<", ">Song 2<", ">Song 10<")
        .doesNotContain("RECYCLE");
  }

  @Test
  void undoItUndoesAndNoResultOutlivesItsAnswer() throws IOException {
    app.run("check", songs, "");
    assertThat(app.follow(app.post("settle?check=1", SETTLE)).text()).contains("Undo it");
    assertThat(app.follow(app.post("undo?check=2", "")).text())
        .contains("Your answer is undone")
        .doesNotContain("Undo it");
    assertThat(app.get("").text()).doesNotContain("Fogbank");
    assertThat(app.get("result?check=2").header("Location")).isEqualTo("result?check=3");

    app.follow(app.post("settle?check=3", SETTLE));
    app.post("unsettle", "plugin=Haze&installed=Fogbank");
    assertThat(app.follow(app.get("save?check=4&as=json")).text())
        .contains("checked again")
        .doesNotContain("Fogbank");
    assertThat(app.post("undo?check=4", "").status()).isEqualTo(409);
  }

  @Test
  void aStoredAnswerIsSaidThoughItsResultIsGoneOrCancelled() throws IOException, AuditException {
    assertThat(app.post("settle?check=99", SETTLE).text())
        .contains("Your answer is kept: Haze is Fogbank")
        .doesNotContain("did not work");
    Environment environment =
        new Environment(Os.LINUX, Cpu.X86_64, home, home, Map.of(), Clock.systemUTC());
    Check check =
        new Check(
            "1",
            new JobChoices(
                Job.CHECK,
                new FolderList(List.of(songs), List.of(songs)),
                "",
                ComputerChoice.HERE,
                "",
                SongChoice.ALL),
            new Occasion("Your answer is kept.", ""),
            "",
            AuditRequest.of(List.of(songs), MachineChoice.none(null)),
            environment,
            null);
    check.cancel();
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    new ResultPages(environment, new SpacePages(environment, new Settings(home)))
        .show(check, false)
        .body()
        .writeTo(page);
    assertThat(page.toString(UTF_8)).contains("Cancelled", "Your answer is kept.", "Undo it");
  }

  @Test
  void aWhatIfIsAskedOfAnOpenedList() throws IOException {
    open("X.json", "a", GLUE);
    assertThat(app.run("move", songs, "&computer=windows&pluginsOf=list:X").text())
        .contains("Windows PC");
    assertThat(app.get("save?check=1&as=json").text()).contains("a".repeat(16));
    assertThat(app.get("job?job=move").text())
        .contains("value=\"windows\" checked", "value=\"list:X\" selected");
  }

  @Test
  void aListReplacesOnlyItsOwnComputers() throws IOException {
    open("X.json", "a", GLUE);
    open("X (1).json", "b", HAZE);
    open("X (2).json", "a", THUMP);
    Path kept = home.resolve(".config/plugin-inventory/computers");
    assertThat(kept.toFile().list()).containsExactlyInAnyOrder("X.json", "X 2.json");
    assertThat(kept.resolve("X.json")).content().contains("Thump");
    assertThat(kept.resolve("X 2.json")).content().contains("Haze");
  }

  @Test
  void thisComputersOwnListIsNoOtherComputer() throws IOException {
    String own = app.get("list").text().split("\r\n\r\n", 2)[1];
    assertThat(app.post("list?job=move&name=me.json", own).text())
        .contains("list of this very computer");
  }

  @Test
  void aFileThatIsStillMissingIsSaidAfterTheRepairToo() throws IOException {
    Path song = studio.playing("other/B.rpp", "Old/a.wav", "gone.wav");
    studio.disk.file("other/New/a.wav", Sounds.wav(1));
    app.run("find", song.getParent(), "");
    app.follow(app.post("relink?check=1", ""));
    assertThat(app.get("result?check=1").text())
        .contains("1 file is still missing")
        .doesNotContain("id=\"write\"");
  }

  @Test
  void aForgottenListAsksForAnotherComputerEverywhere() throws IOException {
    open("X.json", "a", GLUE);
    app.run("handoff", songs, "&computer=list:X");
    app.post("job", "job=move&forget=X");
    assertThat(app.run("handoff", songs, "").text()).contains("Choose a computer first");
    assertThat(app.post("again?check=1", "").header("Location")).startsWith("job?");
  }

  @Test
  void severalVendorsGoAtOnceAndAMisspeltOneIsNoAllClear() throws IOException {
    studio.install(GLUE);
    studio.install(HAZE);
    studio.disk.link(".vst3", "plugins");
    app.run("vendor", songs, "&vendor=Glue&vendor=Haze&vendor=");
    assertThat(app.get("save?check=1&as=json").text()).containsPattern("\"Glue\"\\s*,\\s*\"Haze\"");
    assertThat(app.run("vendor", songs, "&vendor=Gloo").text())
        .contains("Gloo")
        .doesNotContain("Nothing breaks");
  }

  @Test
  void aSecondTabLeavesTheFirstOnesCheckAndChoices() throws IOException {
    Path other = studio.playing("other/B.rpp").getParent();
    RunningApp.Answer first = app.post("job", "start=1&job=check&folder=" + twice(songs));
    app.run("check", other, "");
    assertThat(app.follow(first).text()).contains("Opener.rpp");
    assertThat(app.follow(app.get("job?job=check&check=1")).text())
        .contains("songs\" checked")
        .doesNotContain("other\" checked");
  }

  @Test
  void failedTriesLeaveTheLastGoodResult() throws IOException {
    app.run("check", songs, "");
    for (int i = 0; i < 8; i++) {
      app.run("check", studio.disk.folder("empty" + i), "");
    }
    assertThat(app.get("result?check=1").text()).contains("Opener.rpp");
    assertThat(app.get("").text()).contains("result?check=1#");
  }

  @Test
  void checkAgainSaysThatOneOfTwoFilesIsBack() throws IOException {
    Path song = studio.playing("other/B.rpp", "a.wav", "b.wav");
    app.run("check", song, "");
    studio.disk.file("other/a.wav", Sounds.wav(1));
    assertThat(app.follow(app.post("again?check=1", "")).text())
        .contains("1 missing file is back")
        .doesNotContain("result has changed");
  }

  @Test
  void aFaultyPolicyIsNamedOnTheFirstPage() throws IOException {
    studio.disk.file(".config/plugin-inventory/policy.toml", "[[alias]]\nplugn = \"x\"\n");
    assertThat(app.get("").text()).contains("Your answers cannot be read", "policy.toml", "plugn");
  }
}
