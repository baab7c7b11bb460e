package org.plugininventory.internal.cli.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.regex.Pattern;
import org.jline.nativ.Kernel32;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Messages;

/** Shows UTF-8 on a Windows console as characters, whatever its code page. */
final class WindowsConsole extends OutputStream {
  private static final int CHUNK = 4096;
  private static final int PROCESSED_OUTPUT = 0x1;
  private static final int ESCAPE_SEQUENCES = 0x4;
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;]*m");

  private final long handle;
  private final boolean showsColour;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  /** The first bytes of a character whose last are still to be written. */
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  private WindowsConsole(long handle, int mode) {
    this.handle = handle;
    this.showsColour =
        Kernel32.SetConsoleMode(handle, mode | PROCESSED_OUTPUT | ESCAPE_SEQUENCES) != 0;
  }

  /** The console of standard output; null where that is redirected. */
  static @Nullable OutputStream ofOutput() {
    return open(Kernel32.STD_OUTPUT_HANDLE);
  }

  /** The console of standard error; null where that is redirected. */
  static @Nullable OutputStream ofError() {
    return open(Kernel32.STD_ERROR_HANDLE);
  }

  static boolean isInput() {
    return Kernel32.GetConsoleMode(Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE), new int[1])
        != 0;
  }

  private static @Nullable OutputStream open(int standardStream) {
    long handle = Kernel32.GetStdHandle(standardStream);
    int[] mode = new int[1];
    return Kernel32.GetConsoleMode(handle, mode) == 0 ? null : new WindowsConsole(handle, mode[0]);
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer all = ByteBuffer.allocate(unfinished.remaining() + length);
    unfinished = all.put(unfinished).put(bytes, offset, length).flip();
    CharBuffer decoded = CharBuffer.allocate(unfinished.remaining());
    decoder.decode(unfinished, decoded, false);
    String text = decoded.flip().toString();
    show(showsColour ? text : COLOUR.matcher(text).replaceAll(""));
  }

  private void show(String text) throws IOException {
    int[] written = new int[1];
    for (int from = 0; from < text.length(); from += written[0]) {
      int to = Math.min(text.length(), from + CHUNK);
      if (to < text.length() && Character.isLowSurrogate(text.charAt(to))) {
        to--;
      }
      char[] chunk = text.substring(from, to).toCharArray();
      if (Kernel32.WriteConsoleW(handle, chunk, chunk.length, written, 0) == 0 || written[0] == 0) {
        throw new IOException(Messages.text("output.consoleClosed"));
      }
    }
  }
}
