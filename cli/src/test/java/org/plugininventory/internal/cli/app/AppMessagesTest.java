package org.plugininventory.internal.cli.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plugininventory.internal.cli.TestStudio.GLUE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.cli.TestStudio;
import org.plugininventory.internal.cli.app.RunningApp.Answer;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.versions.SongChoice;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginRef;
import org.plugininventory.testing.ElfBuilder;

/** What the app says when something is wrong, and what it keeps. */
class AppMessagesTest {
  @TempDir Path home;
  TestStudio studio;
  RunningApp app;

  @BeforeEach
  void startApp() throws IOException {
    studio = new TestStudio(home);
    app = new RunningApp(home);
  }

  @AfterEach
  void endApp() {
    app.close();
  }

  @Test
  void anEmptyFolderAMissingOneAndAMistypedOneEachGetAWayOn() throws IOException {
    assertThat(app.run("check", studio.disk.folder("empty"), "").text())
        .contains("No session could be read", "is empty", "Change choices");
    assertThat(app.run("check", home.resolve("unplugged"), "").text())
        .contains("~/unplugged is not there", "connect the drive");
    assertThat(app.run("check", home, "&typed=~/Sngs").text())
        .contains("There is no folder or file “~/Sngs”");
    assertThat(app.run("vendor", home, "").text()).contains("Name the vendor");
    assertThat(app.get("result?check=99").text()).contains("no longer kept", "Back to the jobs");
  }

  @Test
  void aRefusedFolderOnAMacSaysHowToGrantAccess() throws IOException {
    Environment mac = new Environment(Os.MACOS, Cpu.ARM64, home, home, Map.of(), Clock.systemUTC());
    studio.disk.link("loop", "loop");
    assertThat(new Folders(mac).problem(home.resolve("loop")))
        .contains("could not be opened", "Privacy & Security > Full Disk Access");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "not JSON", "{\"name\": \"a package\"}", "{\"schemaVersion\": 99}"})
  void aBadListIsRefusedAndLeavesTheGoodOneOfThatName(String bad) throws IOException {
    app.post(
        "list?job=move&name=new.json",
        Files.readString(studio.snapshot("new.json", "7.30", Map.of(GLUE, "1"))));
    Answer answer = app.post("list?job=move&name=new.json", bad);
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.text()).contains("not a computer's list", "Save this computer's list");
    assertThat(app.get("job?job=move").text()).contains("new (Apple silicon Mac)");
  }

  @Test
  void namesStayText() throws IOException {
    Path folder = studio.playing("<b>\"x\ny/<i>.rpp").getParent();
    app.post("job", "job=handoff&picked=" + Form.encode(Form.encode(folder)));
    for (Answer page :
        List.of(
            app.get("job?job=handoff"),
            app.get("picker?at=" + Form.encode(Form.encode(folder))),
            app.run("handoff", folder, ""))) {
      assertThat(page.text())
          .containsAnyOf("&lt;b&gt;", "&lt;i&gt;.rpp")
          .doesNotContain("<b>", "<i>");
    }
  }

  @Test
  void choicesSurviveARestartAndADamagedFileDoesNotStopIt() throws IOException {
    app.run("vendor", studio.song("one", GLUE).getParent(), "&vendor=Zed+Audio");
    app.close();
    app = new RunningApp(home);
    assertThat(app.get("job?job=vendor").text())
        .contains("value=\"Zed Audio\"")
        .containsPattern("songs\" checked");

    app.close();
    studio.disk.file(".config/plugin-inventory/choices.properties", "port=\\u12");
    app = new RunningApp(home);
    assertThat(app.get("job?job=vendor").status()).isEqualTo(200);
  }

  @Test
  void anAnswerReplacesTheLastOneAndKeepsWhatTheUserWroteInThePolicy() throws IOException {
    Decisions decisions = new Decisions(home.resolve("policy.toml"));
    String odd = "A \"b\" \\ ü\n[[x]]";
    decisions.settle(odd, "One", true);
    Files.writeString(
        decisions.file(), "\n# mine\n[[keep]]\nplugin = \"Haze\"\n", StandardOpenOption.APPEND);
    decisions.settle("Other", "Two", true);
    decisions.settle(odd, "One", false);
    decisions.forget("Other", "Two");

    assertThat(decisions.all())
        .singleElement()
        .satisfies(
            alias ->
                assertThat(List.of(alias.plugin(), alias.same())).isEqualTo(List.of(odd, false)));
    assertThat(decisions.file()).content().contains("# mine\n[[keep]]\nplugin = \"Haze\"");
  }

  @Test
  void oneClickVouchesForASamplerAndTheHomePageTakesItBack() throws IOException {
    PluginRef sampler = TestStudio.vst3("7", "Omnisphere", "Spectrasonics");
    studio.install(sampler);
    Path songs = studio.song("Pad", sampler).getParent();
    assertThat(app.run("check", songs, "").text()).contains("It is there: Omnisphere");

    app.post("vouch?check=1", "name=Omnisphere&library=false");
    assertThat(app.run("check", songs, "").text())
        .contains("vouched for")
        .doesNotContain("It is there: Omnisphere");
    assertThat(app.get("").text()).contains("Undo Omnisphere");

    app.post("withdraw", "name=Omnisphere&library=false");
    assertThat(app.run("check", songs, "").text()).contains("It is there: Omnisphere");
  }

  @Test
  void aCancelledCheckHasNoResultEvenIfItsScanEnds() throws IOException {
    List<Path> songs = List.of(studio.song("one", GLUE));
    Environment environment =
        new Environment(Os.LINUX, Cpu.X86_64, home, home, Map.of(), Clock.systemUTC());
    Check check =
        new Check(
            "1",
            new JobChoices(
                Job.CHECK,
                new FolderList(songs, songs),
                "",
                ComputerChoice.HERE,
                "",
                SongChoice.ALL),
            Occasion.NONE,
            "",
            AuditRequest.of(songs, MachineChoice.none(null)).withCache(false),
            environment,
            null);
    check.read(3, 10);
    assertThat(Pages.fragment("meter", check.progress()))
        .contains("value=\"3\" max=\"10\"", "Reading session 3 of 10");
    check.cancel();
    check.run();
    assertThat(check.state()).isEqualTo(Check.State.CANCELLED);
    assertThatThrownBy(check::view).isInstanceOf(Refusal.class);
  }

  @Test
  void tooFewSongsGiveNoScriptUnlessInsistedOn() throws IOException {
    Path songs = studio.song("one", GLUE).getParent();
    studio.disk.file(".vst/Idle.so", ElfBuilder.library(Cpu.X86_64, "VSTPluginMain"));

    assertThat(app.run("space", songs, "").text())
        .contains("too few songs")
        .doesNotContain("id=\"ask\"");
    assertThat(app.get("save?check=1&as=script").status()).isEqualTo(409);
    assertThat(app.get("save?check=1&as=script&anyway=1").text()).contains("Idle.so");
  }

  @Test
  void everyOfferedFileCanBeSavedAndTheScriptOnlyWhenSafeOrInsistedOn() throws IOException {
    Path songs = studio.song("one", GLUE).getParent();
    studio.disk.file("songs/cut.als", "damaged");
    app.run("handoff", songs, "&computer=here");
    for (Download download : EnumSet.complementOf(EnumSet.of(Download.SCRIPT))) {
      Answer file = app.get("save?check=1&as=" + download.key());
      assertThat(file.header("Content-Disposition")).as(download.key()).startsWith("attachment");
      assertThat(file.text()).as(download.key()).contains("one.rpp");
    }
    assertThat(app.run("space", songs, "").text()).doesNotContain(">Save the script for plugins<");
    assertThat(app.get("save?check=2&as=script").status()).isEqualTo(409);
    assertThat(app.get("save?check=2&as=script&anyway=1").text()).contains("#!/bin/sh");
  }
}
