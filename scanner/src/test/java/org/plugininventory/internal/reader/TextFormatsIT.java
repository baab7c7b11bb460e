package org.plugininventory.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Places;

/** What holds for every format that is text inside. */
class TextFormatsIT {
  private static final int CORPUS_CUTS = 8;

  @ParameterizedTest
  @EnumSource
  void anyEncodingAndLineEndGivesTheSameResult(TextFormat format) throws IOException {
    Contents clean = format.read(format.sample());
    assertThat(clean.instances()).anyMatch(one -> one.track() != null && one.track().contains("é"));
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      for (String mark : marksOf(format, charset)) {
        for (String lineEnd : List.of("\n", "\r\n", "\r", " \t\n\n")) {
          Contents saved =
              format.readRewritten(
                  text -> (mark + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset)));
          assertThat(saved).as("%s, mark %d", charset, mark.length()).isEqualTo(clean);
        }
      }
    }
  }

  private static List<String> marksOf(TextFormat format, String charset) {
    return switch (charset) {
      case "UTF-8" -> List.of("", "\uFEFF");
      case "windows-1252" -> format == TextFormat.REAPER ? List.of("") : List.of();
      default -> List.of("\uFEFF");
    };
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REAPER")
  void anySpellingOfTheXmlGivesTheSameResult(TextFormat format) throws IOException {
    List<UnaryOperator<String>> spellings =
        List.of(
            xml -> xml.replace('"', '\''),
            xml -> xml.replace("=\"", " = \""),
            xml -> xml.replaceAll(">\\s+<", "><").strip(),
            xml -> xml.replaceAll("(</[^>]+)>", "$1 >"),
            xml -> xml.replaceAll("<(\\w+)( [^<>]*)/>", "<$1$2></$1>"),
            xml -> xml.replaceAll("<(\\w+) ", "<$1 note=\"a/> b>\" "),
            // Where an element's text is a value, more text would be another value.
            xml ->
                format == TextFormat.RENOISE || format == TextFormat.QTRACTOR
                    ? xml.replace(" </", "<![CDATA[<b>]]></").replace("</", "<!-- <a> --></")
                    : xml.replace("</", "<!-- <a> --><![CDATA[<b>]]></"),
            xml -> xml.replace("?>", "?><!DOCTYPE any>"),
            xml -> xml.substring(xml.indexOf('\n') + 1));
    for (int i = 0; i < spellings.size(); i++) {
      assertThat(format.readEdited(spellings.get(i)))
          .as("spelling %d", i)
          .isEqualTo(format.read(format.sample()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void noCutOfASampleIsAShorterListMarkedComplete(TextFormat format) throws IOException {
    byte[] whole = format.sample();
    List<PluginInstance> all = format.read(whole).instances();
    for (int length = 0; length < whole.length; length++) {
      assertCompleteOnlyIfNothingIsLost(format.read(Arrays.copyOf(whole, length)), all);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STUDIO_ONE", "LIVE", "REAPER", "DAWPROJECT", "ARDOUR"})
  void noCutOfARealFileIsAShorterListMarkedComplete(TextFormat format) throws IOException {
    Random random = new Random(7);
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Places.shared("corpus/" + format.key), "*-[0-9]*")) {
      for (Path file : files) {
        byte[] whole = Files.readAllBytes(file);
        List<PluginInstance> all = format.read(whole).instances();
        for (int cut = 1; cut <= CORPUS_CUTS; cut++) {
          int length = cut <= 4 ? whole.length - cut : random.nextInt(whole.length);
          assertCompleteOnlyIfNothingIsLost(format.read(Arrays.copyOf(whole, length)), all);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void textThatEndsEarlyInASoundContainerIsNotComplete(TextFormat format) throws IOException {
    Contents cut = format.readEdited(text -> text.substring(0, text.length() * 2 / 3));
    assertThat(cut.read()).isEqualTo(ReadState.PARTIAL);
    assertThat(cut.reasons().toString()).contains("ends early");
  }

  @ParameterizedTest
  @EnumSource
  void aStretchOfZerosIsNotComplete(TextFormat format) throws IOException {
    Contents holed =
        format.readEdited(text -> text.replaceFirst("(?s)^(.*?\n.*?\n)", "$1" + "\0".repeat(512)));
    assertThat(holed.read()).isNotEqualTo(ReadState.COMPLETE);
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyFileOrOtherTextFailsWithItsCause(TextFormat format) {
    assertThat(format.read(new byte[0]).reasons())
        .map(Cause::toString)
        .containsExactly("the file is empty");
    Contents other = format.read("Dear listener,\n".getBytes(UTF_8));
    if (format == TextFormat.LMMS || format == TextFormat.QTRACTOR) {
      // Other programs use their endings too.
      assertThat(other.isSession()).isFalse();
    } else {
      assertThat(other.isSession()).isTrue();
      assertThat(other.read()).isEqualTo(ReadState.FAILED);
    }
  }

  @ParameterizedTest
  @EnumSource
  void deepNestingNamesTheLimit(TextFormat format) throws IOException {
    String opening = format == TextFormat.REAPER ? "<A\n" : "<a>";
    Contents deep =
        format.readEdited(text -> text.replaceFirst("</|<NOTES", opening.repeat(100_000)));
    assertThat(deep.reasons().toString()).contains("over the limit of 1,000 levels of nesting");
  }

  @ParameterizedTest
  @EnumSource
  void aLongNameNamesTheLimit(TextFormat format) throws IOException {
    Contents named = format.readEdited(text -> text.replace("Café", "n".repeat(100_000)));
    assertThat(named.reasons().toString()).contains("over the limit of 4,096 characters in a name");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REAPER")
  void entitiesAreNeitherExpandedNorFetched(TextFormat format, @TempDir Path folder)
      throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.txt"), "OUTSIDE");
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY e 'OUTSIDE'>");
    StringBuilder laughs = new StringBuilder("<!ENTITY l0 'OUTSIDE'>");
    for (int level = 1; level < 12; level++) {
      laughs.append("<!ENTITY l" + level + " '" + ("&l" + (level - 1) + ";").repeat(10) + "'>");
    }
    for (String doctype :
        List.of(
            "[" + laughs + "<!ENTITY e '&l11;'>]",
            "[<!ENTITY e SYSTEM '" + outside.toUri() + "'>]",
            "SYSTEM '" + dtd.toUri() + "'")) {
      Contents read =
          format.readEdited(
              xml -> xml.replace("?>", "?><!DOCTYPE a " + doctype + ">").replace("Café", "&e;"));
      assertThat(read.toString()).contains("&e;", "XML entities").doesNotContain("OUTSIDE");
      assertThat(read.read()).isEqualTo(ReadState.PARTIAL);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<!--a-->", "<!--ab-->", "<!--abc-->", "<!-- <a> -->\n"})
  void aCommentDoesNotChangeHowAMalformedTagIsRead(String comment) throws IOException {
    String tag = "<Zed name=\"a & b\" oops=unquoted/>\n";
    Contents read =
        TextFormat.ARDOUR.readEdited(
            xml -> xml.replace("</Session>", comment + tag + "</Session>"));
    assertThat(read).isEqualTo(TextFormat.ARDOUR.read(TextFormat.ARDOUR.sample()));
  }

  @Test
  void nestingIsLimitedInASongDocumentWithoutPlugins() throws IOException {
    Map<String, byte[]> song = Packing.unzip(TextFormat.STUDIO_ONE.sample());
    song.put("Song/song.xml", ("<a>".repeat(1000) + "</a>".repeat(1000)).getBytes(UTF_8));
    assertThat(TextFormat.STUDIO_ONE.read(Packing.zip(song)).reasons())
        .map(Cause::toString)
        .isEmpty();
    song.put("Song/song.xml", ("<a>".repeat(1001) + "</a>".repeat(1001)).getBytes(UTF_8));
    assertThat(TextFormat.STUDIO_ONE.read(Packing.zip(song)).reasons())
        .map(Cause::toString)
        .containsExactly("Song/song.xml: over the limit of 1,000 levels of nesting");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REAPER")
  void aLongTagNameNamesTheLimit(TextFormat format) throws IOException {
    Contents read =
        format.readEdited(xml -> xml.replaceFirst("</", "<" + "n".repeat(100_000) + "/></"));
    assertThat(read.reasons().toString()).contains("over the limit of 4,096 characters in a name");
  }

  private static void assertCompleteOnlyIfNothingIsLost(Contents cut, List<PluginInstance> all) {
    assertThat(cut.isSession()).isTrue();
    if (cut.read() == ReadState.COMPLETE) {
      assertThat(cut.instances()).isEqualTo(all);
    } else {
      assertThat(cut.reasons())
          .map(Cause::toString)
          .isNotEmpty()
          .noneMatch(cause -> cause.contains("not as expected"));
    }
  }
}
