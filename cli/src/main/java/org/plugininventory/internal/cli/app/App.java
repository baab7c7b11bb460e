package org.plugininventory.internal.cli.app;

import java.io.IOException;
import java.net.BindException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.output.Browser;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.platform.AtomicFile;
import org.plugininventory.internal.platform.Environment;

/** Starts the app, or opens the one that is running. */
public final class App {
  public static final Duration IDLE = Duration.ofMinutes(30);
  private static final Duration START_PATIENCE = Duration.ofSeconds(15);
  private static final long RETRY_MILLIS = 100;

  private final Streams streams;
  private final Environment environment;
  private final boolean openBrowser;
  private final Path folder;

  /** The running app's address, and on a second line its ticket. */
  private final Path addresses;

  public App(Streams streams, Environment environment, boolean openBrowser) {
    this.streams = streams;
    this.environment = environment;
    this.openBrowser = openBrowser;
    this.folder = environment.settingsFolder();
    this.addresses = folder.resolve("running.txt");
  }

  /** Returns when the app has ended. Port 0 is any free one. */
  public void run(int port, Duration idle) throws AuditException {
    try {
      Settings.createPrivate(folder);
      // The system frees the lock however the program ends, so a crash leaves none behind.
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve("running.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        for (long waited = 0; !isOurs(lock); waited += RETRY_MILLIS) {
          if (openRunning()) {
            return;
          }
          if (waited > START_PATIENCE.toMillis()) {
            throw new AuditException(Messages.text("app.noAnswer"));
          }
          Thread.sleep(RETRY_MILLIS);
        }
        try {
          Files.deleteIfExists(addresses);
          serve(port, idle);
        } finally {
          Files.deleteIfExists(addresses);
        }
      }
    } catch (BindException e) {
      throw new AuditException(
          Messages.text("app.portTaken", Integer.toString(port), Causes.of(e)), e);
    } catch (IOException e) {
      throw new AuditException(Messages.text("app.noSettings", folder, Causes.of(e)), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean isOurs(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private boolean openRunning() throws IOException, AuditException {
    List<String> lines = Files.exists(addresses) ? Files.readAllLines(addresses) : List.of();
    if (lines.size() == 2) {
      show(lines.get(0), lines.get(1), Messages.text("app.running"));
    }
    return lines.size() == 2;
  }

  private void serve(int port, Duration idle)
      throws IOException, AuditException, InterruptedException {
    Settings settings = new Settings(folder);
    try (Server server = port == 0 ? Server.preferring(settings.lastPort()) : new Server(port);
        Checks checks = new Checks(environment);
        Writings writings = new Writings()) {
      Guard guard = server.guard();
      settings.rememberPort(server.port());
      server.start(new Routes(environment, settings, checks, writings), () -> publish(guard));
      publish(guard);
      show(guard.address(), guard.ticketAddress(), Messages.text("app.address"));
      MacDock.onReopen(
          environment.os(), () -> Browser.open(guard.ticketAddress(), streams, environment));
      server.awaitEnd(idle, () -> writings.running().isPresent());
    }
  }

  private synchronized void publish(Guard guard) {
    List<String> lines = List.of(guard.address(), guard.ticketAddress());
    Cause failure =
        Attempt.failureOf(() -> AtomicFile.write(addresses, draft -> Files.write(draft, lines)));
    if (failure != null) {
      streams.tell(Messages.text("app.unpublished", addresses, failure));
    }
  }

  private void show(String address, String ticket, String message) throws AuditException {
    streams.print(address + "\n");
    streams.tell(message);
    if (openBrowser) {
      Browser.open(ticket, streams, environment);
    }
  }
}
