package org.plugininventory.internal.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;

/** Decides whether a file that a reader took for another program's may be left out in silence. */
public final class WrongMagic {
  private static final int SECTOR_BYTES = 512;
  private static final int SHORTEST_XML_SESSION = 80;
  private static final Set<String> MOSTLY_OTHER_PROGRAMS = Set.of("bak", "fst");

  /** The first bytes of formats that are common, or that share an ending with a DAW. */
  private static final Pattern OTHER_FORMATS =
      Pattern.compile(
          String.join(
              "|",
              // Archives, documents, pictures, sounds and programs.
              "PK\\x03\\x04|\\x1F\\x8B|7z\\xBC\\xAF|Rar!|%PDF-|\\xD0\\xCF\\x11\\xE0|SQLite format",
              "\\x89PNG|\\xFF\\xD8\\xFF|GIF8|(RIFF|FORM).{4}\\w{3}|OggS|fLaC|ID3|MThd|\\x7FELF",
              // XML, as in Flash's .flp projects, and JSON.
              "(\\xEF\\xBB\\xBF)?\\s*(<\\?xml|<flash_project|\\{\\s*\")",
              // A floppy image, .flp: its boot sector's first jump, or its last two bytes.
              "\\xEB.\\x90|.{510}\\x55\\xAA",
              // A texture, a point cloud and NVIDIA's assembly, all .ptx.
              "Ptex|\\s*\\d+[ \\t\\r]*\\n\\s*-?\\d|\\s*(//|/\\*|\\.version\\s)",
              // A PlayStation theme, .ptf.
              "\\x00PTF"),
          Pattern.DOTALL);

  private WrongMagic() {}

  /** A file that starts with zeros is damaged, even where other programs use its ending. */
  public static void leaveOutUnlessZeros(Input input, Findings findings) throws IOException {
    byte[] head = input.head(SECTOR_BYTES);
    if (Arrays.equals(head, new byte[head.length])) {
      throw new UnreadableException(Cause.of("scan.startsWithZeros"));
    }
    findings.notASession();
  }

  /**
   * For an ending that is the DAW's own. A file is damaged unless it is of a known other format.
   */
  public static void leaveOutIfKnown(Input input, Daw daw, Findings findings) throws IOException {
    String head = new String(input.head(SECTOR_BYTES), ISO_8859_1);
    if (head.chars().anyMatch(c -> c != 0) && !OTHER_FORMATS.matcher(head).lookingAt()) {
      throw new UnreadableException(Cause.of("song.wrongStart", daw.title()));
    }
    leaveOutUnlessZeros(input, findings);
  }

  /**
   * For a text format whose ending other programs use too: leaves out a file without the format's
   * mark, unless it may be a damaged one.
   */
  public static boolean leavesOut(Input input, SessionFormat format, Findings findings)
      throws IOException {
    byte[] head = input.head(2 * SECTOR_BYTES);
    String text = Unicode.lenient(head).strip();
    boolean cutBeforeItsMark =
        text.isEmpty() || (text.startsWith("<") && text.length() < SHORTEST_XML_SESSION);
    if (cutBeforeItsMark
        || format.recognises(head)
        || format.recognises(text.getBytes(ISO_8859_1))) {
      return false;
    }
    leaveOutUnlessZeros(input, findings);
    return true;
  }

  /** Git LFS leaves a few lines of text in place of a file that it has not downloaded. */
  public static void refuseLfsPointer(Input input, String name) throws IOException {
    if (input.size() < SECTOR_BYTES
        && !MOSTLY_OTHER_PROGRAMS.contains(PathNames.extension(name))
        && new String(input.head(SECTOR_BYTES), ISO_8859_1)
            .startsWith("version https://git-lfs.")) {
      throw new UnreadableException(Cause.of("song.lfsPointer"));
    }
  }
}
