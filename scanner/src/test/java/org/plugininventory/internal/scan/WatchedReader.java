package org.plugininventory.internal.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionMedia;

/** A reader that tells of each file just before it reads it. */
final class WatchedReader extends SessionReader {
  private final SessionReader reader;
  private final Attempt.Job onRead;

  WatchedReader(SessionReader reader, Attempt.Job onRead) {
    super(reader.format());
    this.reader = reader;
    this.onRead = onRead;
  }

  static List<SessionReader> all(Attempt.Job onRead) {
    return Readers.all().stream()
        .<SessionReader>map(one -> new WatchedReader(one, onRead))
        .toList();
  }

  @Override
  public Candidate claimFile(Path file, String name) {
    return reader.claimFile(file, name);
  }

  @Override
  public List<Candidate> claimFolder(Location folder, String name) {
    return reader.claimFolder(folder, name);
  }

  @Override
  public void read(Input input, String name, Findings findings)
      throws IOException, XMLStreamException {
    onRead.run();
    reader.read(input, name, findings);
  }

  @Override
  public boolean confirms(Location file) {
    return reader.confirms(file);
  }

  @Override
  public Path projectFolder(Candidate session, Location data) {
    return reader.projectFolder(session, data);
  }

  @Override
  public Session complete(SessionFile file, Session session) {
    return reader.complete(file, session);
  }

  @Override
  public SessionMedia placeMedia(SessionFile session, SessionMedia media) {
    return reader.placeMedia(session, media);
  }

  @Override
  public boolean opensZips() {
    return reader.opensZips();
  }
}
