package org.plugininventory.internal.io.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.io.Allowance;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.reader.studioone.StudioOneReader;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;

class ArchiveTest {
  private static final int DIRECTORY_CHECKSUM = 16;
  private static final int DIRECTORY_SIZE = 24;

  @TempDir Path folder;

  @Test
  void bothLibrariesAgreeOnRealSongs() throws IOException {
    try (DirectoryStream<Path> songs =
        Files.newDirectoryStream(Places.shared("corpus/studio-one"), "*.song")) {
      for (Path song : songs) {
        ZipLibrary.jdk(song).file().close();
        try (Input input = Input.open(song)) {
          assertThat(checksums(input))
              .isNotEmpty()
              .isEqualTo(checksums(Input.of(Files.readAllBytes(song))));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a??.wav, a??.wav, a侏儒.wav",
    "aÙª.wav, aÙª.wav, a侏儒.wav",
    "new.wav, old.wav, new.wav"
  })
  void theUnicodePathCountsIfItsChecksumFits(String listed, String summed, String expected)
      throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
      out.setEncoding("ISO-8859-1");
      ZipArchiveEntry entry = new ZipArchiveEntry(listed);
      entry.addExtraField(new UnicodePathExtraField("a侏儒.wav", summed.getBytes(ISO_8859_1)));
      out.putArchiveEntry(entry);
      out.closeArchiveEntry();
    }
    for (Input input : inMemoryAndOnDisk(zip.toByteArray())) {
      try (input) {
        assertThat(Archive.of(input).entries()).map(Archive.Entry::name).containsExactly(expected);
      }
    }
  }

  @Test
  void severalThreadsMayOpenAndReadEntries() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    IntStream.range(0, 200)
        .forEach(n -> files.put(n + ".wav", ("take " + n).repeat(9).getBytes(UTF_8)));
    SeekableByteChannel slow =
        new SeekableInMemoryByteChannel(Packing.zip(files)) {
          @Override
          public int read(ByteBuffer target) throws IOException {
            LockSupport.parkNanos(1_000); // Another thread may now move the position.
            return super.read(target);
          }
        };
    Archive archive = Archive.withLinks(Input.over(slow, Allowance.unlimited()));
    try (Workers workers = new Workers(4)) {
      assertThat(
              workers.map(
                  archive.entries(),
                  entry -> Attempt.of(() -> archive.stream(entry).readAllBytes()).value()))
          .containsExactlyElementsOf(
              archive.entries().stream().map(entry -> files.get(entry.name())).toList());
    }
  }

  @Test
  void entriesMayBeReadSideBySide() throws IOException {
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    Archive archive = Archive.of(Input.of(Packing.zip(Map.of("a", noise, "b", noise))));
    try (InputStream one = archive.open(archive.entries().get(0))) {
      one.skipNBytes(10);
      assertThat(archive.bytes(archive.entries().get(1))).isEqualTo(noise);
      assertThat(one.readAllBytes()).isEqualTo(Arrays.copyOfRange(noise, 10, noise.length));
    }
  }

  @ParameterizedTest
  @CsvSource({DIRECTORY_CHECKSUM + ", 1", DIRECTORY_SIZE + ", 10", DIRECTORY_SIZE + ", 5000"})
  void aWrongChecksumOrSizeIsDamage(int field, int value) throws IOException {
    byte[] zip = withField(field, value);
    for (Input input : inMemoryAndOnDisk(zip)) {
      assertThatThrownBy(() -> checksums(input)).hasMessage("a.xml in the archive is damaged");
    }
  }

  @Test
  void aBombIsRefusedByItsStatedSize() throws IOException {
    byte[] bomb = withField(DIRECTORY_SIZE, 0xF0000000);
    assertThat(Reading.of(new StudioOneReader(), bomb).reasons())
        .map(Cause::toString)
        .containsExactly("over the limit of 2,147,483,648 inflated bytes");
  }

  @ParameterizedTest
  @ValueSource(ints = {60_001, 70_000})
  void tooManyEntriesNameTheLimit(int count) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    IntStream.range(0, count).forEach(i -> entries.put("e" + i, new byte[0]));
    for (Input input : inMemoryAndOnDisk(Packing.zip(entries))) {
      assertThatThrownBy(() -> checksums(input))
          .hasMessage("over the limit of 60,000 entries in an archive");
    }
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, false", "UTF-8, false", "UTF-8, true"})
  void aNameReadsTheSameWithAndWithoutAComment(String charset, boolean flagged) throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
      out.setEncoding(charset);
      out.setUseLanguageEncodingFlag(flagged);
      for (String name : List.of("Café.xml", "Tom’s.xml")) {
        out.putArchiveEntry(new ZipArchiveEntry(name));
        out.closeArchiveEntry();
      }
    }
    for (byte[] bytes : List.of(zip.toByteArray(), withComment(zip.toByteArray()))) {
      for (Input input : inMemoryAndOnDisk(bytes)) {
        assertThat(checksums(input)).containsOnlyKeys("Café.xml", "Tom’s.xml");
      }
    }
  }

  @Test
  void aNameInUtf8IsNotTakenForAnotherCodePage() throws IOException {
    for (Input input : inMemoryAndOnDisk(Packing.zip(Map.of("Größe é.wav", new byte[1])))) {
      try (input) {
        assertThat(Archive.of(input).entries().get(0).name(Charset.forName("IBM850")))
            .isEqualTo("Größe é.wav");
      }
    }
  }

  @Test
  void entriesWithOneNameKeepTheirOwnContents() throws IOException {
    byte[] zip = Packing.zip(Map.of("one.xml", new byte[1], "two.xml", new byte[2]));
    String renamed = new String(zip, StandardCharsets.ISO_8859_1).replace("two.xml", "one.xml");
    for (Input input : inMemoryAndOnDisk(renamed.getBytes(StandardCharsets.ISO_8859_1))) {
      assertThat(checksums(input)).containsOnlyKeys("one.xml");
    }
  }

  @Test
  void anEntryPastTheLimitIsListedWithoutBeingInflated() throws IOException {
    for (Input input : inMemoryAndOnDisk(withField(DIRECTORY_SIZE, 0xF0000000))) {
      try (input) {
        assertThat(Archive.of(input).entries().get(0).size()).isEqualTo(0xF0000000L);
      }
    }
  }

  private List<Input> inMemoryAndOnDisk(byte[] zip) throws IOException {
    return List.of(
        Input.of(zip), Input.open(Files.write(Files.createTempFile(folder, "", ".zip"), zip)));
  }

  private static byte[] withField(int field, int value) throws IOException {
    byte[] zip = Packing.zip(Map.of("a.xml", new byte[1000]));
    int entry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value);
    return zip;
  }

  private static byte[] withComment(byte[] zip) {
    byte[] longer = Arrays.copyOf(zip, zip.length + 1);
    longer[zip.length - 2] = 1;
    return longer;
  }

  /** Reads every entry, and closes the input. */
  private static Map<String, Integer> checksums(Input input) throws IOException {
    try (input) {
      Map<String, Integer> checksums = new HashMap<>();
      for (Archive.Entry entry : Archive.of(input).entries()) {
        checksums.put(entry.name(), Arrays.hashCode(Archive.of(input).bytes(entry)));
      }
      return checksums;
    }
  }
}
