package org.plugininventory.internal.cli.job;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.location.CloudFiles;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.internal.io.location.InArchive;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.location.OnDisk;
import org.plugininventory.internal.io.location.ZipFolder;
import org.plugininventory.internal.media.head.HeadReader;
import org.plugininventory.internal.media.place.OnlineOnly;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.scan.Readers;
import org.plugininventory.internal.scan.SessionCopy;
import org.plugininventory.internal.scan.walk.Claims;
import org.plugininventory.internal.transfer.plan.Sources;
import org.plugininventory.internal.transfer.write.Originals;
import org.plugininventory.internal.transfer.write.PersonalFolders;
import org.plugininventory.model.Problem;
import org.plugininventory.model.SessionKind;

/** The files of an audit, for the plans and writers of copies. It keeps one zip open at a time. */
final class AuditedDisk implements Sources, Originals, Closeable {

  private final Audited audited;
  private final PersonalFolders personal;
  private final Claims claims = new Claims(Readers.all());
  private final OnlineOnly onlineOnly;
  private @Nullable ZipFolder zip;
  private @Nullable Closeable held;

  AuditedDisk(Audited audited, Environment environment) {
    this.audited = audited;
    this.personal = new PersonalFolders(environment.home());
    this.onlineOnly = new OnlineOnly(environment.os());
  }

  static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  @Override
  public String whole(String path) {
    return slashed(Path.of(audited.audit().folder()).resolve(path).normalize());
  }

  @Override
  public @Nullable Item at(String path) {
    return Attempt.of(() -> itemOf(audited.at(path), null)).value();
  }

  /**
   * With its folder's real path given, a file that is no link need not be followed name by name.
   */
  private Item itemOf(Location place, @Nullable Path realFolder) throws IOException {
    FileStamp stamp = place.stamp();
    Candidate session = Readers.claim(claims, place, stamp.isFolder());
    Kind kind =
        session != null && session.backup()
            ? Kind.BACKUP
            : session != null
                    && session.kind() == SessionKind.SONG
                    && !session.sharedName()
                    && session.path().equals(place.path())
                ? Kind.SONG
                : stamp.isFolder() ? Kind.FOLDER : Kind.FILE;
    Path real = place.path();
    if (place instanceof OnDisk) {
      boolean plain = realFolder != null && !stamp.isFolder() && !Files.isSymbolicLink(real);
      real = plain ? requireNonNull(realFolder).resolve(real.getFileName()) : real.toRealPath();
    }
    return new Item(slashed(place.path()), slashed(real), kind, stamp.size(), stamp.modifiedAt());
  }

  @Override
  public List<Item> in(String folder, Consumer<Problem> unread) {
    FileIndex.Folder listed = audited.files().folder(Path.of(folder));
    Location place = listed != null ? listed.place() : audited.at(folder);
    List<Item> items = new ArrayList<>();
    Cause failure =
        Attempt.failureOf(
            () -> {
              Path real = place instanceof OnDisk ? place.path().toRealPath() : null;
              for (Location child : place.children()) {
                Attempt<Item> item = Attempt.of(() -> itemOf(child, real));
                if (item.value() != null
                    && !(child instanceof InArchive
                        && child.linkTarget() != null
                        && child.isFolder())) {
                  items.add(requireNonNull(item.value()));
                } else if (child.linkTarget() == null) {
                  unread.accept(new Problem(slashed(child.path()), String.valueOf(item.failure())));
                }
              }
            });
    if (failure != null) {
      unread.accept(new Problem(folder, failure.toString()));
    }
    return items;
  }

  @Override
  public boolean isSound(Item file) {
    Location place = audited.at(file.path());
    return !onlineOnly.includes(place) && HeadReader.read(place, file.size(), false).frames() > 0;
  }

  @Override
  public boolean isInZip(String path) {
    return audited.at(path) instanceof InArchive;
  }

  @Override
  public boolean isPersonal(String folder) {
    return personal.includes(Path.of(folder));
  }

  @Override
  public boolean isHome(String folder) {
    return personal.isHome(Path.of(folder));
  }

  @Override
  public Location toCopy(String path) throws IOException {
    Location file = audited.at(path);
    if (onlineOnly.includes(file)) {
      throw new UnreadableException(CloudFiles.NOT_DOWNLOADED);
    }
    if (file instanceof InArchive entry) {
      hold(entry.zip());
    }
    return file;
  }

  private synchronized void hold(ZipFolder wanted) throws IOException {
    if (!wanted.equals(zip)) {
      close();
      held = wanted.hold();
      zip = wanted;
    }
  }

  @Override
  public Rewriting rewriting(String session, Map<String, NewPlace> places) throws IOException {
    SessionCopy copy = new SessionCopy(toCopy(session), places);
    return new Rewriting() {
      @Override
      public void write(OutputStream out) throws IOException, XMLStreamException {
        copy.write(out);
      }

      @Override
      public Set<String> readBack(Path draft) throws IOException {
        return copy.readBack(Location.of(draft));
      }
    };
  }

  @Override
  public synchronized void close() throws IOException {
    Closeable last = held;
    held = null;
    zip = null;
    if (last != null) {
      last.close();
    }
  }
}
