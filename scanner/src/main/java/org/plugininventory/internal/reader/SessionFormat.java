package org.plugininventory.internal.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** What a reader takes: its files' endings, in lower case, how they start and where they lie. */
public final class SessionFormat {
  public static final String ZIP_MAGIC = "PK\\x03\\x04";

  private final @Nullable Daw daw;
  private final String magic;
  final Map<String, SessionKind> kinds = new LinkedHashMap<>();
  Set<String> sharedEndings = Set.of();
  String[] backupFolders = {};
  private List<String> usualFolders = List.of();
  private @Nullable String songEntry;

  /**
   * Starts a format, to which the other methods add.
   *
   * @param daw null for a reader of several DAWs' files
   * @param magic a regular expression for how its files start, read as Latin-1
   */
  public SessionFormat(@Nullable Daw daw, String magic) {
    this.daw = daw;
    this.magic = magic;
  }

  /** The reader is asked only about files with an ending that is given here. */
  public SessionFormat with(SessionKind kind, String... endings) {
    for (String ending : endings) {
      kinds.put(ending, kind);
    }
    return this;
  }

  /** Other programs use these of its endings more often than the DAW does. */
  public SessionFormat sharing(String... endings) {
    sharedEndings = Set.of(endings);
    return this;
  }

  /** The folders of a project in which the DAW keeps backups. */
  public SessionFormat backupsIn(String... folders) {
    backupFolders = folders;
    return this;
  }

  /** Where the DAW saves sessions, below the Documents, Music or home folder. */
  public SessionFormat savedIn(String... folders) {
    usualFolders = List.of(folders);
    return this;
  }

  /** Its songs are zips with this entry, and have its first ending. */
  public SessionFormat zippedWith(String entry) {
    songEntry = entry;
    return this;
  }

  public @Nullable String songEntry() {
    return songEntry;
  }

  public @Nullable Daw daw() {
    return daw;
  }

  public Set<String> endings() {
    return kinds.keySet();
  }

  public List<String> usualFolders() {
    return usualFolders;
  }

  /** Whether a file that starts with these bytes may be of this format, whatever its name. */
  public boolean recognises(byte[] head) {
    return Pattern.compile(magic, Pattern.DOTALL).matcher(new String(head, ISO_8859_1)).lookingAt();
  }
}
