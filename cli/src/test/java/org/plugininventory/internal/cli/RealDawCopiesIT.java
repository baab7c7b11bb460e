package org.plugininventory.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.testing.DiskBuilder;
import org.plugininventory.testing.Needs;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Sounds;

/** Ardour and LMMS render a collected and a relinked song, with the originals gone, as they did. */
class RealDawCopiesIT {
  private static final int FRAMES = 8_000;
  private static final int ABORTED = 134;

  private static final String MAKE =
      """
      create_session(arg[1], "Song", 48000)
      Session:new_audio_track(1, 2, nil, 1, "Voice", ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, true)
      Session:save_state("", false, false, false, false, false)
      close_session()
      """;

  @TempDir Path home;

  /** Ardour's export now and then aborts on its own corrupted heap, and is then run again. */
  private void run(String program, String... arguments) throws Exception {
    int status = runOnce(program, arguments);
    for (int tries = 1; tries < 10 && status == ABORTED; tries++) {
      status = runOnce(program, arguments);
    }
    assertThat(status).as(Files.readString(home.resolve("log"))).isZero();
  }

  private int runOnce(String program, String... arguments) throws Exception {
    Path log = home.resolve("log");
    ProcessBuilder command =
        new ProcessBuilder(Needs.program(program).toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    command.command().addAll(List.of(arguments));
    command.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    command
        .environment()
        .putAll(
            Map.of(
                "HOME",
                home.toString(),
                "QT_QPA_PLATFORM",
                "offscreen",
                "LV2_PATH",
                home + "/none"));
    Process process = command.start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(program + " ended").isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  /**
   * The sound that three renders agree on. On a busy computer, Ardour's export sometimes runs ahead
   * of its disk reader, and is then silent or starts late.
   */
  private byte[] render(Path song) throws Exception {
    Map<ByteBuffer, Integer> counts = new HashMap<>();
    for (int tries = 0; tries < 60; tries++) {
      byte[] frames = renderOnce(song);
      if (!Arrays.equals(frames, new byte[frames.length])
          && counts.merge(ByteBuffer.wrap(frames), 1, Integer::sum) == 3) {
        return frames;
      }
    }
    return fail("%s is silent, or never sounds the same", song);
  }

  /** The rendered frames, without the file's header. */
  private byte[] renderOnce(Path song) throws Exception {
    Path out = home.resolve("out.wav");
    Files.deleteIfExists(out);
    if (song.toString().endsWith(".ardour")) {
      run(
          "ardour7-export",
          "-o",
          out.toString(),
          song.getParent().toString(),
          FilenameUtils.getBaseName(song.toString()));
    } else {
      run(
          "lmms",
          "--allowroot",
          "--config",
          home + "/settings.xml",
          "render",
          song.toString(),
          "--output",
          out.toString());
    }
    byte[] wave = Files.readAllBytes(out);
    return Arrays.copyOfRange(wave, new String(wave, ISO_8859_1).indexOf("data") + 8, wave.length);
  }

  private Path ardourSong(List<Path> takes) throws Exception {
    Path folder = Files.createDirectories(home.resolve("songs")).resolve("Song");
    run(
        "ardour7-lua",
        Files.writeString(home.resolve("make.lua"), MAKE).toString(),
        folder.toString());
    StringBuilder sources = new StringBuilder();
    StringBuilder regions = new StringBuilder();
    for (int i = 0; i < takes.size(); i++) {
      sources.append(
          "<Source name='kick.wav' type='audio' flags='' id='900%d' channel='0' origin='%s'/>"
              .formatted(i, takes.get(i)));
      regions.append(
          "<Region name='%d' source-0='900%1$d' master-source-0='900%1$d' id='910%1$d' type='audio' start='a0' length='a5880000@a%d' channels='1'/>"
              .formatted(i, i * 29_400_000));
    }
    Path file = folder.resolve("Song.ardour");
    return Files.writeString(
        file,
        Files.readString(file)
            .replace("<Sources/>", "<Sources>" + sources + "</Sources>")
            .replaceFirst("(<Playlist [^>]*)/>", "$1>" + regions + "</Playlist>")
            .replaceFirst(
                "<Locations/>|(<Locations>)(?s:.*?)</Locations>",
                "<Locations><Location id='9200' name='session' start='a0' end='a58800000' flags='IsSessionRange' locked='0'/></Locations>"));
  }

  private Path lmmsSong(List<Path> takes) throws IOException {
    StringBuilder tracks = new StringBuilder();
    for (int i = 0; i < takes.size(); i++) {
      tracks.append(
          """
          <track type='0' name='Kit'><instrumenttrack vol='100' basenote='57'>
            <instrument name='audiofileprocessor'><audiofileprocessor src='%s' amp='100' sframe='0' eframe='1'/></instrument>
          </instrumenttrack><pattern type='1' pos='0' len='192'><note key='57' vol='100' pos='%d' len='24'/></pattern></track>
          """
              .formatted(takes.get(i), 96 * i));
    }
    return new DiskBuilder(home)
        .file(
            "songs/Song/Song.mmpz",
            Packing.qtCompress(
                ("<?xml version='1.0'?><lmms-project version='1.0' type='song' creatorversion='1.2.2'><head bpm='140' mastervol='100'/><song><trackcontainer type='song'>"
                        + tracks
                        + "</trackcontainer></song></lmms-project>")
                    .getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ardour", "mmpz"})
  void theCopiesSoundAsTheOriginalDid(String ending) throws Exception {
    DiskBuilder disk = new DiskBuilder(home);
    List<Path> takes =
        List.of(
            disk.file("kits/Ace/kick.wav", Sounds.wav(1, FRAMES)),
            disk.file("kits/Linn/kick.wav", Sounds.wav(2, FRAMES)));
    Path song = ending.equals("ardour") ? ardourSong(takes) : lmmsSong(takes);
    byte[] before = render(song);

    Run collect = Run.in(home, "collect", "songs", "-o", "copy", "--no-default-dirs");
    assertThat(collect.status()).as(collect.out() + collect.err()).isZero();
    Files.move(home.resolve("kits"), home.resolve("Sample Library"));
    Run relink = Run.in(home, "relink", "songs", "--search", "Sample Library");
    assertThat(relink.status()).as(relink.out() + relink.err()).isZero();
    Files.delete(song);
    assertThat(render(song.resolveSibling("Song (relinked)." + ending))).isEqualTo(before);

    PathUtils.deleteDirectory(home.resolve("songs"));
    PathUtils.deleteDirectory(home.resolve("Sample Library"));
    Path copy =
        ending.equals("ardour")
            ? Files.move(home.resolve("copy"), home.resolve("elsewhere"))
            : home.resolve("copy");
    assertThat(render(copy.resolve("Song/Song." + ending))).isEqualTo(before);
  }
}
