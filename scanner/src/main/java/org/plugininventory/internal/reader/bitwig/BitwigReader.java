package org.plugininventory.internal.reader.bitwig;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HexFormat;
import org.apache.commons.compress.archivers.zip.ZipUtil;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Magic;
import org.plugininventory.internal.io.Markers;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** Reads Bitwig Studio's projects, templates, presets and clips. */
public final class BitwigReader extends SessionReader {
  private static final String MAGIC = "BtWg";
  private static final int HEADER_BYTES = 40;
  private static final int ENCODING_AT = 8;
  private static final int ENCODING_END = 12;
  private static final int TREE_OFFSET_AT = 16;
  private static final int ZIP_OFFSET_AT = 24;
  private static final String PLAIN_ENCODING = "0002";

  private static final byte[] VERSION_KEY = Cursor.mark("application_version_name\10");
  private static final Markers VERSIONS = new Markers(VERSION_KEY);
  private static final Markers ZIP_ENDS = new Markers(Cursor.mark("PK\5\6"));
  private static final int ZIP_END_BYTES = 22;
  private static final byte[] ZIP_ENTRY = Cursor.mark("PK\3\4");
  private static final int ZIP_TIME_AT = 10;
  private static final int ZIP_END_SEARCHED = 1024;

  public BitwigReader() {
    super(
        new SessionFormat(Daw.BITWIG, MAGIC)
            .with(SessionKind.SONG, "bwproject")
            .with(SessionKind.TEMPLATE, "bwtemplate")
            .with(SessionKind.PRESET, "bwpreset", "bwclip", "bwscene")
            .savedIn("Bitwig Studio/Projects"));
  }

  /** Backups lie in auto-backups/name/, and those of older versions one folder further down. */
  private static int levelOfBackups(Path file) {
    return Candidate.levelOf(file, 3, "auto-backups", "auto-backup");
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    int level = levelOfBackups(file);
    return level > 1 || (level == 1 && !Candidate.isCalled(file, PathNames.folder(file, 1)));
  }

  @Override
  protected boolean isTemplate(Path file) {
    return PathNames.folder(file, 1).endsWith(".bwtemplate")
        || Candidate.levelOf(file, 2, "templates") > 0;
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    // No other program uses these endings, so a file without the magic is a damaged session.
    if (!Magic.starts(input.head(MAGIC.length()), Cursor.mark(MAGIC))) {
      throw new UnreadableException(Cause.of("song.notBitwigFile"));
    }
    Cursor in = Cursor.over(input, ByteOrder.BIG_ENDIAN);
    String header = new String(in.bytes(HEADER_BYTES), StandardCharsets.ISO_8859_1);
    long tree = hex(header, TREE_OFFSET_AT, ZIP_OFFSET_AT);
    long zip = hex(header, ZIP_OFFSET_AT, HEADER_BYTES);
    String encoding = header.substring(ENCODING_AT, ENCODING_END);
    if (!encoding.equals(PLAIN_ENCODING)) {
      throw new UnreadableException(Cause.of("song.bitwigEncoding", encoding));
    }
    if (in.find(VERSIONS, tree) != null) {
      findings.savedBy(null, ObjectTree.string(in.skip(VERSION_KEY.length)));
    }
    findings.media().begin();
    new ObjectTree(in.seek(tree), new SavedStates(input, zip), findings)
        .read(zip == 0 ? in.size() : zip);
    if (zip != 0 && !endsWithZip(in)) {
      throw UnreadableException.endsEarly();
    }
    if (zip != 0
        && zip + ZIP_TIME_AT + Integer.BYTES <= in.size()
        && in.seek(zip).isAt(ZIP_ENTRY)) {
      // The states are written anew at every save. ZipUtil gives the clock time in our own zone.
      long dosTime = in.skip(ZIP_TIME_AT).order(ByteOrder.LITTLE_ENDIAN).u32();
      findings.savedOnClock(
          LocalDateTime.ofInstant(
              Instant.ofEpochMilli(ZipUtil.dosToJavaTime(dosTime)), ZoneId.systemDefault()));
    }
  }

  @Override
  public Path projectFolder(Candidate session, Location data) {
    int level = session.backup() ? levelOfBackups(session.path()) : 0;
    Path folder = session.folder();
    return level == 0 ? folder : folder.resolve(MediaPath.up(level)).normalize();
  }

  /** The plugins' states follow the tree in a zip, without which the project does not open. */
  private static boolean endsWithZip(Cursor in) throws IOException {
    in.seek(Math.max(0, in.size() - ZIP_END_SEARCHED));
    return in.find(ZIP_ENDS, in.size() - ZIP_END_BYTES + 1) != null;
  }

  private static long hex(String header, int from, int to) throws UnreadableException {
    try {
      return HexFormat.fromHexDigitsToLong(header, from, to);
    } catch (IllegalArgumentException e) {
      throw new UnreadableException(Cause.of("song.fileHeaderDamaged"), e);
    }
  }
}
