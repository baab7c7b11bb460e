package org.plugininventory.internal.cli.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.report.Destination;

/**
 * The process's standard streams, and what is at their other ends.
 *
 * @param interactive a person is at both standard input and standard output
 * @param textEncoding of prose; JSON, CSV and Markdown are always UTF-8
 */
public record Streams(
    InputStream in,
    OutputStream out,
    OutputStream err,
    boolean interactive,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Charset textEncoding) {

  private static final int BUFFER_BYTES = 1 << 16;
  private static final int FILE_TYPE = 0xF000;
  private static final int CHARACTER_DEVICE = 0x2000;

  public static Streams system() {
    // Not System.out, which hides a full disk or a closed pipe.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    if (File.separatorChar == '\\') {
      return onWindows(out, err);
    }
    boolean terminal = isTerminal(1);
    return new Streams(
        System.in, out, err, terminal && isTerminal(0), terminal, isTerminal(2), UTF_8);
  }

  private static Streams onWindows(OutputStream out, OutputStream err) {
    WindowsLibraries.locate();
    try {
      OutputStream outConsole = WindowsConsole.ofOutput();
      OutputStream errConsole = WindowsConsole.ofError();
      return new Streams(
          System.in,
          Objects.requireNonNullElse(outConsole, out),
          Objects.requireNonNullElse(errConsole, err),
          outConsole != null && WindowsConsole.isInput(),
          outConsole != null,
          errConsole != null,
          UTF_8);
    } catch (LinkageError noNativeLibrary) {
      // What the console's code page can show is still shown, without colour or line editing.
      Console console = attachedConsole();
      return new Streams(
          System.in, out, err, false, false, false, console == null ? UTF_8 : console.charset());
    }
  }

  /** Java 22 to 24 give a console even for a pipe, and then it says that it is no terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable Console attachedConsole() {
    Console console = System.console();
    try {
      return console == null
              || Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console))
          ? console
          : null;
    } catch (ReflectiveOperationException beforeJava22) {
      return console;
    }
  }

  /** Looks at the device, since System.console() only covers input and output together. */
  private static boolean isTerminal(int descriptor) {
    Path device = Path.of("/dev/fd/" + descriptor);
    try {
      return Files.getAttribute(device, "unix:mode") instanceof Integer mode
          && (mode & FILE_TYPE) == CHARACTER_DEVICE
          && !Files.getAttribute(device, "unix:rdev")
              .equals(Files.getAttribute(Path.of("/dev/null"), "unix:rdev"));
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes to standard error as it is. */
  public void say(String text) {
    try {
      err.write(text.getBytes(textEncoding));
      err.flush();
    } catch (IOException e) {
      // There is nowhere left to tell of it.
    }
  }

  /** Writes one line to standard error, with any text from a file made harmless. */
  public void tell(String line) {
    say(Visible.of(line) + "\n");
  }

  /** Writes prose to standard output. */
  public void print(String text) throws AuditException {
    print(stream -> stream.write(text.getBytes(textEncoding)));
  }

  public void print(Destination.Content content) throws AuditException {
    try {
      OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES);
      content.writeTo(buffered);
      buffered.flush();
    } catch (IOException e) {
      throw new AuditException(Messages.text("output.noStandardOutput", Causes.of(e)), e);
    }
  }
}
