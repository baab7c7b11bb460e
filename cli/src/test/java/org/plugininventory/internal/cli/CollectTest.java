package org.plugininventory.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.cli.job.CollectJob;
import org.plugininventory.internal.pipeline.AuditPipeline;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.write.Collected;
import org.plugininventory.model.Problem;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Sounds;

class CollectTest {
  @TempDir Path home;
  TestStudio studio;

  @BeforeEach
  void makeStudio() {
    studio = new TestStudio(home);
  }

  private Path take(String path) throws IOException {
    return studio.disk.file(path, Sounds.wav(path));
  }

  private Run collect(Object... arguments) {
    return Run.in(
        home,
        Stream.concat(Stream.of("collect", "--no-default-dirs"), Stream.of(arguments)).toArray());
  }

  @Test
  void anOutsideFileNeverTakesALostFilesPlace() throws IOException {
    studio.playing("songs/B/B.rpp", "Media/gtr.wav", take("kit/gtr.wav").toString());
    studio.playing("songs/C/C v1.rpp", "/Volumes/Gone/z.wav");
    studio.playing("songs/C/C v2.rpp", take("kit/Z.wav").toString());
    Run run = collect("songs", "-o", "copy");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("2 songs lack files");
    assertThat(filesOf("copy"))
        .containsKeys("B/Media/gtr (2).wav", "C/Media/Z (2).wav")
        .doesNotContainKeys("B/Media/gtr.wav", "C/Media/Z.wav");
  }

  @Test
  void aFolderThatIsNotPlainlyTheSongsOwnGivesNoPrivateFiles() throws IOException {
    studio.playing("Work/Client stuff/idea.rpp", "a.wav");
    take("Work/Client stuff/a.wav");
    take("Work/Client stuff/voicemail.wav");
    for (String file : List.of("Taxes/2025.pdf", "passport.jpg", ".ssh/id_rsa", "idea.pdf")) {
      studio.disk.file("Work/Client stuff/" + file, "private");
    }
    collect("Work/Client stuff/idea.rpp", "-o", "one");
    assertThat(filesOf("one").keySet())
        .map(PathNames::last)
        .containsExactlyInAnyOrder("idea.rpp", "idea.pdf", "a.wav", CopyPlan.SUMS, CopyPlan.PAGE);
    assertThat(collect("Work", "-o", "all").out()).contains("2 files that are not music");
    assertThat(filesOf("all").keySet())
        .map(PathNames::last)
        .contains("voicemail.wav")
        .doesNotContain("2025.pdf", "passport.jpg", "id_rsa");
    collect("Work/Client stuff", "-o", "named");
    assertThat(filesOf("named").keySet())
        .map(PathNames::last)
        .contains("passport.jpg")
        .doesNotContain("id_rsa");
  }

  /** Each file below a folder with its checksum. */
  private Map<String, String> filesOf(String folder) throws IOException {
    Map<String, String> all = new TreeMap<>();
    try (Stream<Path> files = Files.walk(home.resolve(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.put(
            home.resolve(folder).relativize(file).toString(),
            DigestUtils.sha256Hex(Files.readAllBytes(file)));
      }
    }
    return all;
  }

  private void songWithTwoKicks() throws IOException {
    studio.playing(
        "songs/Song/Song.rpp",
        "Audio/why?.wav",
        take("kits/Ace/kick.wav").toString(),
        take("kits/Linn/Kick.wav").toString());
    Files.setLastModifiedTime(
        take("songs/Song/Audio/why?.wav"), FileTime.fromMillis(1_500_000_000_000L));
    take("songs/Song/Mixdown/Master.wav");
    studio.disk.file("songs/Song/Audio/why?.wav.reapeaks", "peaks");
    studio.playing("songs/Song/Song.rpp-bak");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy", "copy.zip"})
  void theCopyOpensElsewhereWithTheOriginalsGone(String target) throws IOException {
    songWithTwoKicks();
    Map<String, String> before = filesOf("songs");
    Run run = collect("songs", "-o", target);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(filesOf("songs")).isEqualTo(before);
    PathUtils.deleteDirectory(home.resolve("songs"));
    PathUtils.deleteDirectory(home.resolve("kits"));
    Files.move(home.resolve(target), home.resolve("moved " + target));
    JsonNode report =
        Run.in(home, "moved " + target, "--no-default-dirs", "--os", "windows", "--format", "json")
            .json();
    assertThat(report.at("/summary/outcomes/ready").asInt()).isOne();
    assertThat(
            report
                .get("sessions")
                .valueStream()
                .filter(one -> !one.get("backup").asBoolean())
                .flatMap(one -> one.get("media").valueStream()))
        .map(file -> file.get("name").asText())
        .containsExactly("why_.wav", "kick.wav", "Kick (2).wav");
  }

  @Test
  void itTakesMixdownsKeepsDatesAndListsEveryFile() throws IOException {
    songWithTwoKicks();
    collect("songs", "-o", "copy");
    Map<String, String> files = filesOf("copy");
    assertThat(files)
        .containsOnlyKeys(
            "SHA256SUMS",
            "About this copy.txt",
            "Song/Song.rpp",
            "Song/Backups/Song (original).rpp-bak",
            "Song/Audio/why_.wav",
            "Song/Media/kick.wav",
            "Song/Media/Kick (2).wav",
            "Song/Mixdown/Master.wav");
    assertThat(home.resolve("copy/Song/Backups/Song (original).rpp-bak"))
        .hasSameBinaryContentAs(home.resolve("songs/Song/Song.rpp"));
    assertThat(Files.getLastModifiedTime(home.resolve("copy/Song/Audio/why_.wav")).toMillis())
        .isEqualTo(1_500_000_000_000L);
    files.remove("SHA256SUMS");
    assertThat(Files.readAllLines(home.resolve("copy/SHA256SUMS")))
        .containsExactlyInAnyOrderElementsOf(
            files.entrySet().stream().map(one -> one.getValue() + "  " + one.getKey()).toList());
    collect("songs", "-o", "all", "--also", "backups,caches");
    assertThat(filesOf("all")).containsKeys("Song/Song.rpp-bak", "Song/Audio/why_.wav.reapeaks");
  }

  @Test
  void audioIsStoredInAZip() throws IOException {
    songWithTwoKicks();
    collect("songs", "-o", "copy.zip");
    try (ZipFile zip = new ZipFile(home.resolve("copy.zip").toFile())) {
      assertThat(zip.getEntry("Song/Media/kick.wav").getMethod()).isEqualTo(ZipEntry.STORED);
    }
  }

  @Test
  void thePageNamesThePluginsByTrackAndNothingOfTheSender() throws IOException {
    studio.song("a", TestStudio.GLUE);
    studio.playing("songs/b.rpp", home + "/Secret/gone.wav");
    studio.install(TestStudio.GLUE);
    studio.install(TestStudio.HAZE);
    assertThat(collect("songs", "-o", "copy", "--plugin-dir", "plugins").status()).isEqualTo(2);
    assertThat(Files.readString(home.resolve("copy/About this copy.txt")))
        .contains("REAPER 7", "On Track:", "Glue (Zed Audio, VST3, version", "gone.wav: missing")
        .doesNotContain(home.toString(), "Secret", "Haze");
  }

  @Test
  void whatIsNoSoundIsNeverCopiedFromOutside() throws IOException {
    Path key = studio.disk.file(".ssh/id_rsa", "secret");
    studio.playing(
        "songs/Client/a.rpp", "../../.ssh/id_rsa", "key.wav", "key.sfz", "../../kit.sfz");
    studio.disk.file("kit.sfz", "<region> sample=.ssh/id_rsa");
    for (String name : List.of("key.wav", "key.sfz", "notes.txt")) {
      Files.createSymbolicLink(home.resolve("songs/Client").resolve(name), key);
    }
    Files.createSymbolicLink(home.resolve("songs/Client/folder"), key.getParent());
    assertThat(collect("songs", "-o", "copy").status()).isEqualTo(2);
    assertThat(filesOf("copy")).doesNotContainValue(DigestUtils.sha256Hex("secret"));
  }

  @Test
  void aSoundFromOutsideIsKnownByItsEndingOrItsBytes() throws IOException {
    studio.disk.file("Library/Hello.speech", "hello");
    take("Library/Audio 1#01");
    take("Library/Hall.impulse");
    studio.playing(
        "songs/Old/a.rpp",
        "../../Library/Hello.speech",
        "../../Library/Audio 1#01",
        "../../Library/Hall.impulse");
    assertThat(collect("songs", "-o", "copy").status()).isZero();
    assertThat(filesOf("copy").keySet())
        .map(PathNames::last)
        .contains("Hello.speech", "Audio 1#01", "Hall.impulse");
  }

  @Test
  void accentsSurviveAZipAndACopyOfIt() throws IOException {
    studio.playing("songs/Größe/Größe.rpp", "Café.wav");
    take("songs/Größe/Café.wav");
    assertThat(collect("songs", "-o", "copy.zip").status()).isZero();
    assertThat(collect("copy.zip", "-o", "again").status()).isZero();
    assertThat(filesOf("again").keySet()).map(PathNames::last).contains("Größe.rpp", "Café.wav");
  }

  @Test
  void aSongAmongOtherWorkTakesOnlyWhatIsItsOwn() throws IOException {
    studio.playing("Desktop/Song.rpp", "v.wav");
    studio.playing("Desktop/Other.rpp");
    for (String name : List.of("v.wav", "Song.wav", "Tax.wav")) {
      take("Desktop/" + name);
    }
    assertThat(collect("Desktop/Song.rpp", "-o", "Desktop/copy").status()).isZero();
    assertThat(filesOf("Desktop/copy/Song")).containsOnlyKeys("Song.rpp", "Song.wav", "v.wav");
  }

  @Test
  void aZipAMovedFileASubprojectAndAnInstrumentComeAlong() throws IOException {
    Path child = studio.playing("parts/Intro/Intro.rpp", "bell.wav");
    take("parts/Intro/bell.wav");
    studio.disk.file("kits/Bells/sfz/Bells.sfz", "<region> sample=../sounds/low.wav");
    take("kits/Bells/sounds/low.wav");
    take("drive/Ace/kick.wav");
    Path song =
        studio.playing(
            "a.rpp",
            "v.wav",
            "/Old/Ace/kick.wav",
            child.toString(),
            home + "/kits/Bells/sfz/Bells.sfz");
    studio.disk.file(
        "Client.zip",
        Packing.zip(Map.of("Mix/a.rpp", Files.readAllBytes(song), "Mix/v.wav", Sounds.wav(1))));
    Run run = collect("Client.zip", "-o", "copy", "--search", "drive");
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(filesOf("copy"))
        .containsKeys(
            "Client/Mix/v.wav",
            "Client/Mix/Media/kick.wav",
            "Intro/bell.wav",
            "Client/Mix/Plugin files/Bells/sounds/low.wav");
  }

  @ParameterizedTest
  @CsvSource({
    "songs, copy, copy/songs/Beat.zip",
    "songs/Beat.zip, copy, copy/songs/Beat.zip",
    "Outer.zip, copy, copy/Outer/Beat.zip",
    "songs, copy.zip,"
  })
  void aZipThatFlStudioOpensIsCopiedAsItIs(String given, String target, String place)
      throws IOException {
    byte[] beat =
        Packing.zip(Map.of("Beat.flp", flpPlaying("D:\\Kit\\kick.wav"), "kick.wav", Sounds.wav(1)));
    studio.disk.file("songs/Beat.zip", beat);
    studio.disk.file("songs/taxes.pdf", "private");
    studio.disk.file("Outer.zip", Packing.zip(Map.of("Beat.zip", beat)));
    Run run = collect(given, "-o", target);
    assertThat(run.status()).as(run.out()).isZero();
    JsonNode report = Run.in(home, target, "--no-default-dirs", "--format", "json").json();
    assertThat(report.get("sessions")).hasSize(1);
    if (target.equals("copy")) {
      assertThat(home.resolve(place)).hasBinaryContent(beat);
      assertThat(filesOf("copy")).hasSize(3);
    }
  }

  /** The sample project, with one more event, which names a sample. */
  private static byte[] flpPlaying(String sample) throws IOException {
    int lengthAt = 18;
    byte[] plain = Packing.sample("fl-studio/Sample.flp");
    byte[] path = (sample + "\0").getBytes(StandardCharsets.UTF_16LE);
    ByteBuffer flp =
        ByteBuffer.allocate(plain.length + 2 + path.length).order(ByteOrder.LITTLE_ENDIAN);
    flp.put(plain).put((byte) 196).put((byte) path.length).put(path);
    return flp.putInt(lengthAt, flp.getInt(lengthAt) + 2 + path.length).array();
  }

  @Test
  void aSampleThatSuchAZipLacksGoesBesideIt() throws IOException {
    take("drive/Kit/kick.wav");
    studio.disk.file(
        "songs/Beat.zip", Packing.zip(Map.of("Beat.flp", flpPlaying("D:\\Kit\\kick.wav"))));
    Run run = collect("songs", "-o", "copy", "--search", "drive");
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(filesOf("copy/songs")).containsOnlyKeys("Beat.zip", "kick.wav");
  }

  @Test
  void aSessionThatTheCheckOfTheCopyDoesNotFindIsNamed() throws IOException {
    studio.playing("songs/Band.RTrackTemplate");
    Run zipped = collect("songs", "-o", "copy.zip");
    assertThat(zipped.status()).isEqualTo(2);
    assertThat(zipped.out()).contains("Band.RTrackTemplate", "1 session was not found in it");
    assertThat(collect("songs", "-o", "copy").out()).contains("It holds no song");
  }

  @Test
  void aSongThatIsNoSongInTheCopyIsNamed() throws IOException {
    studio.disk.file("songs/Beat.flp", Packing.sample("fl-studio/Sample.flp"));
    assertThat(collect("songs", "-o", "Templates").out()).contains("1 session was not found in it");
  }

  @ParameterizedTest
  @CsvSource({
    "disk/Users/bob, disk/Users/bob, Idea",
    "disk/Users/bob/Desktop, disk/Users/bob/Desktop, Desktop",
    "disk/Users/bob/Documents, disk/Users/bob/Documents/Idea.rpp, Idea",
    "disk/home/bob, disk/home/bob, Idea"
  })
  void aLooseSongInAnybodysHomeTakesNeitherItsNameNorItsFiles(
      String folder, String given, String copied) throws IOException {
    studio.playing(folder + "/Idea.rpp");
    take(folder + "/voicemail.wav");
    studio.disk.file(folder + "/.profile", "private");
    assertThat(collect(given, "-o", "copy").status()).isZero();
    assertThat(filesOf("copy"))
        .containsOnlyKeys(copied + "/Idea.rpp", CopyPlan.SUMS, CopyPlan.PAGE);
  }

  @Test
  void aFileThatAPluginMayLoadAndThatIsGoneIsNotCalledPresent() throws IOException {
    String state = Base64.getEncoder().encodeToString("\0/Gone/Kits/kick.wav\0".getBytes(UTF_8));
    studio.disk.file(
        "songs/Song/Song.rpp",
        """
        <REAPER_PROJECT 0.1 "7.0"
          <TRACK
            <FXCHAIN
              <VST "VSTi: Beater (Ace)" beater.dll 0 "" 1234
                %s
              >
            >
          >
        >
        """
            .formatted(state));
    assertThat(collect("songs", "-o", "copy").out())
        .contains("kick.wav", "but 1 file needs a look")
        .doesNotContain("every file");
  }

  @Test
  void anAlbumThatIsCalledHomeHoldsNoHomes() throws IOException {
    studio.playing("albums/home/Song/Song.rpp");
    take("albums/home/Song/Master.wav");
    collect("albums/home/Song", "-o", "copy");
    assertThat(filesOf("copy")).containsKey("Song/Master.wav");
  }

  @Test
  void aLooseSongNeverTakesTheNameOfAGivenFolder() throws IOException {
    studio.playing("L/S/S.rpp");
    studio.playing("Loose.rpp");
    studio.playing("Desktop/L.rpp");
    collect("L", "Loose.rpp", "Desktop/L.rpp", "-o", "copy");
    assertThat(filesOf("copy")).containsKeys("L/S/S.rpp", "Loose/Loose.rpp", "L (2)/L.rpp");
  }

  @Test
  void aDryRunWritesNothing() throws IOException {
    songWithTwoKicks();
    JsonNode plan = collect("songs", "-o", "copy", "--dry-run", "--format", "json").json();
    assertThat(plan.get("files").asInt()).isEqualTo(6);
    assertThat(plan.get("free").asLong()).isPositive();
    assertThat(home.resolve("copy")).doesNotExist();
  }

  @Test
  void aTargetThatIsNotOursIsRefused() throws IOException {
    songWithTwoKicks();
    studio.playing("other/b.rpp");
    collect("other", "-o", "earlier");
    studio.disk.file("full/diary.txt", "mine");
    studio.disk.file("mine.zip", "mine");
    collect("songs", "-o", "worked");
    studio.disk.file("worked/Song/Song.rpp", "a day's work");
    Files.createSymbolicLink(home.resolve("link"), home.resolve("songs"));
    Map<String, String> before = filesOf("");
    for (String target :
        List.of(
            "songs/copy",
            "songs/a.zip",
            "link/copy",
            "full",
            "mine.zip",
            "earlier",
            "worked",
            ".")) {
      Run run = collect("songs", "-o", target, "--no-cache");
      assertThat(run.status()).as(target).isOne();
      assertThat(run.err()).contains("cannot write");
    }
    assertThat(filesOf("")).isEqualTo(before);
  }

  /** Runs the job, and does something to it once so many bytes are copied. */
  private Collected interrupted(long after, Attempt.Job event) throws AuditException {
    Environment environment = Run.environment(home, Map.of());
    List<Path> songs = List.of(home.resolve("songs"));
    Audited audited =
        new AuditPipeline(
                AuditRequest.of(songs, MachineChoice.none(null)), environment, Progress.NONE)
            .runWithFiles();
    AtomicBoolean happened = new AtomicBoolean();
    return new CollectJob(audited, songs, Path.of("copy"), Set.of(), environment)
        .run(
            new Progress() {
              @Override
              public void copied(long done, long total) {
                if (done >= after && !happened.getAndSet(true)) {
                  assertThat(Attempt.failureOf(event)).isNull();
                }
              }
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 500, 900, 1200})
  void aCancelledCopyLooksUnfinishedAndGoesOnWhereItStopped(int after) throws Exception {
    songWithTwoKicks();
    assertThatThrownBy(
            () ->
                interrupted(
                    after,
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(filesOf("copy"))
        .containsKey("UNFINISHED COPY.txt")
        .doesNotContainKeys("SHA256SUMS", "Song/Song.rpp");
    Path kick = home.resolve("copy/Song/Media/kick.wav");
    Object earlier = after > 1000 ? Files.getAttribute(kick, "fileKey") : null;
    assertThat(collect("songs", "-o", "copy").status()).isZero();
    collect("songs", "-o", "fresh");
    assertThat(filesOf("copy")).isEqualTo(filesOf("fresh"));
    assertThat(earlier).isIn(null, Files.getAttribute(kick, "fileKey"));
  }

  @Test
  void aSourceThatChangesLeavesTheCopyUnfinished() throws Exception {
    studio.playing("songs/a.rpp", "v.wav");
    Path take = take("songs/v.wav");
    Collected result = interrupted(1, () -> Files.write(take, Sounds.wav(2, 500)));
    assertThat(result.written().failed())
        .map(Problem::cause)
        .containsExactly("it changed while it was copied");
    assertThat(filesOf("copy"))
        .containsKey("UNFINISHED COPY.txt")
        .doesNotContainKeys("SHA256SUMS", "songs/v.wav");
    assertThat(collect("songs", "-o", "copy").status()).isZero();
  }

  @Test
  void aTargetThatGoesAwayIsNotMadeAgain() throws Exception {
    studio.playing("songs/a.rpp", "v.wav");
    take("songs/v.wav");
    assertThatThrownBy(
            () -> interrupted(1, () -> Files.move(home.resolve("copy"), home.resolve("unplugged"))))
        .isInstanceOf(AuditException.class);
    assertThat(home.resolve("copy")).doesNotExist();
  }
}
