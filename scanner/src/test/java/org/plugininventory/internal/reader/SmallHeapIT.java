package org.plugininventory.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Reading;

/** Huge files and bombs, each read by a JVM of its own with a small heap. */
class SmallHeapIT {
  private static final int MEGABYTE = 1 << 20;

  @TempDir Path folder;

  /** The child: reads one file and prints the outcome. */
  public static void main(String[] arguments) {
    Contents read = Reading.of(TextFormat.valueOf(arguments[0]).reader(), Path.of(arguments[1]));
    System.out.println(read.read() + " " + read.instances().size() + " " + read.reasons());
  }

  @Test
  void aSetOf500MegabytesIsReadIn128() throws Exception {
    String[] halves = Packing.gunzip(Packing.sample("live/Harbour.als")).split("00FF", 2);
    String state = "0123456789ABCDEF".repeat(MEGABYTE / 16);
    Path set = gzipped(halves[0], state, 500, halves[1]);
    assertThat(readIn("128m", TextFormat.LIVE, set)).isEqualTo("COMPLETE 4 []");
  }

  @Test
  void aHugeSetThatTheSieveGivesUpOnIsReadIn128Megabytes() throws Exception {
    String[] halves = Packing.gunzip(Packing.sample("live/Harbour.als")).split("00FF", 2);
    String events = "<E T=\"0.5\" V=\"1\"/>\n".repeat(MEGABYTE / 32);
    String state = "<![CDATA[unusual]]>" + "AB".repeat(20 * MEGABYTE);
    Path set = gzipped(halves[0] + state, events, 200, halves[1]);
    assertThat(readIn("128m", TextFormat.LIVE, set)).isEqualTo("COMPLETE 4 []");
  }

  @Test
  void aGzipBombNamesTheLimit() throws Exception {
    Path bomb = gzipped("<Ableton>", " ".repeat(MEGABYTE), 5000, "</Ableton>");
    assertThat(readIn("256m", TextFormat.LIVE, bomb))
        .startsWith("FAILED")
        .contains("inflated bytes");
  }

  @Test
  void aFloodOfElementsNamesTheLimit() throws Exception {
    Path bomb = gzipped("<Ableton>", "<PluginDesc/>".repeat(100_000), 100, "</Ableton>");
    assertThat(readIn("256m", TextFormat.LIVE, bomb)).contains("over the limit of 400,000");
  }

  @Test
  void aHugeValueNamesTheLimit() throws Exception {
    Path bomb = gzipped("<Ableton Creator=\"", "a".repeat(MEGABYTE), 300, "\"/>");
    assertThat(readIn("256m", TextFormat.LIVE, bomb)).contains("characters in a value");
  }

  @Test
  void aHugeTagNameNamesTheLimit() throws Exception {
    Path bomb = gzipped("<Ableton><", "a".repeat(MEGABYTE), 300, "/></Ableton>");
    assertThat(readIn("256m", TextFormat.LIVE, bomb)).contains("characters in a value or tag");
  }

  @Test
  void aHugeLineNamesTheLimit() throws Exception {
    String text = "<REAPER_PROJECT\n<NOTES\n|" + "a".repeat(20 * MEGABYTE) + "\n>\n>\n";
    Path project = Files.writeString(folder.resolve("a.rpp"), text);
    assertThat(readIn("256m", TextFormat.REAPER, project)).contains("characters in a line");
  }

  /** Gzip members may follow one another, which makes a huge file quick to write. */
  private Path gzipped(String start, String repeated, int times, String end) throws IOException {
    Path file = folder.resolve("a.als");
    byte[] member = Packing.gzip(repeated.getBytes(UTF_8));
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(Packing.gzip(start.getBytes(UTF_8)));
      for (int i = 0; i < times; i++) {
        out.write(member);
      }
      out.write(Packing.gzip(end.getBytes(UTF_8)));
    }
    return file;
  }

  private static String readIn(String heap, TextFormat format, Path file) throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapIT.class.getName(),
                format.name(),
                file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(child.waitFor()).isZero();
    return output;
  }
}
