package org.plugininventory.internal.reader.ardour;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.Sessions;
import org.plugininventory.model.Daw;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

/** Reads sessions, snapshots, their backups, and session and track templates. */
public final class ArdourReader extends SessionReader {
  /** On upgrading a session, Ardour keeps a copy named after the old format. */
  private static final Pattern OLD_FORMAT =
      Pattern.compile("-(300[12]|5990|6000|700[0-3])\\.ardour\\z");

  private static final int SNIFFED_BYTES = 512;

  /** Source packages have notes such as README.ardour. */
  private static final Set<String> NOTES =
      Set.of(
          "readme",
          "install",
          "changelog",
          "changes",
          "copying",
          "license",
          "news",
          "notes",
          "todo",
          "makefile",
          "dockerfile");

  public ArdourReader() {
    super(
        new SessionFormat(Daw.ARDOUR, ".*<Session ")
            .with(SessionKind.SONG, "ardour", "bak", "pending")
            .with(SessionKind.TEMPLATE, "template")
            .sharing("template")
            .backupsIn("backup")
            .savedIn("Ardour", "Mixbus"));
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    // Many programs use the other endings, but Ardour names such a file after its folder.
    boolean own =
        switch (PathNames.extension(name)) {
          case "ardour" -> true;
          case "pending" -> Candidate.inFolder(file, stem(name));
          case "template" ->
              Candidate.inFolder(file, stem(name)) || PathNames.isBelow(file, "route_templates");
          default -> name.endsWith(".ardour.bak");
        };
    Candidate session = own ? super.claimFile(file, name) : null;
    return session != null && mayBeANote(name) ? session.withSharedName() : session;
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    return name.endsWith(".ardour")
        ? OLD_FORMAT.matcher(name).find() || super.isBackup(file, name)
        : !name.endsWith(".template");
  }

  private static boolean mayBeANote(String name) {
    return name.endsWith(".ardour") && NOTES.contains(stem(name));
  }

  private static String stem(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    if (mayBeANote(name) && isPlainText(input)) {
      findings.notASession();
      return;
    }
    findings.media().begin();
    XmlTree tree =
        findings.wantsMedia()
            ? new ArdourMedia(findings.media()).sift(input::stream)
            : XmlTree.readSifted(input::stream, ArdourDocument.SELECTION);
    try (XmlTexts chunks = new XmlTexts(input::stream, tree, "chunk")) {
      ArdourDocument.read(tree, chunks, findings);
    }
  }

  private static boolean isPlainText(Input input) throws IOException {
    String start = Unicode.lenient(input.head(SNIFFED_BYTES)).strip();
    return !start.startsWith("<") && start.indexOf('\0') < 0;
  }

  /** Ardour stops at a session with more than one folder in {@code interchange}. */
  @Override
  public Session complete(SessionFile file, Session session) {
    List<String> folders = interchangeFolders(file.data().parent().resolve("interchange"));
    DawNeeds own = session.needs();
    DawNeeds needs = new DawNeeds(own.devices(), own.tracks(), folders, own.lostSettings());
    return folders.size() < 2 ? session : Sessions.completed(session, session.instances(), needs);
  }

  /** Ardour passes over files and hidden folders. */
  private static List<String> interchangeFolders(Location interchange) {
    try {
      return interchange.children().stream()
          .filter(folder -> folder.isFolder() && !folder.name().startsWith("."))
          .map(folder -> "interchange/" + folder.name())
          .toList();
    } catch (IOException absentOrClosed) {
      return List.of(); // The check of the media reports any recording that this hides.
    }
  }

  @Override
  public Relinker relinker() {
    return new ArdourRelinker();
  }
}
