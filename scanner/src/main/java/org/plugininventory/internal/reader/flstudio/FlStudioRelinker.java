package org.plugininventory.internal.reader.flstudio;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.EndianUtils;
import org.apache.commons.io.IOUtils;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.CodePage;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.song.MediaPath;

/** Replaces the events that name samples. Nothing in a project points to an event by its place. */
final class FlStudioRelinker implements Relinker {
  private record Splice(long start, long end, ByteBuffer event) {}

  @Override
  public void relink(Input session, Places places, OutputStream copy) throws IOException {
    Cursor in = Cursor.over(session, ByteOrder.LITTLE_ENDIAN);
    long lengthAt = in.after(in.seek(Project.MAGIC.length).u32()) + Integer.BYTES;
    long end = in.seek(lengthAt).u32() + in.position();
    List<Splice> splices = new ArrayList<>();
    boolean wide = false;
    while (in.position() < end) {
      long start = in.position();
      int code = in.u8();
      long length = Project.sizeOfValue(code, in);
      long next = in.after(length);
      if (code == Project.VERSION) {
        wide = Project.hasWideText(in.text(length));
      } else if (code == Project.SAMPLE) {
        NewPlace place =
            places.of(MediaPath.of(wide ? in.text(length, UTF_16LE) : in.text(length)));
        if (place != null) {
          splices.add(new Splice(start, next, ByteBuffer.wrap(sample(place, wide))));
        }
      }
      in.seek(next);
    }
    long growth =
        splices.stream()
            .mapToLong(one -> one.event().remaining() - (one.end() - one.start()))
            .sum();
    byte[] length = new byte[Integer.BYTES];
    EndianUtils.writeSwappedInteger(length, 0, (int) (end - lengthAt - Integer.BYTES + growth));
    splices.add(0, new Splice(lengthAt, lengthAt + Integer.BYTES, ByteBuffer.wrap(length)));
    InputStream bytes = session.stream();
    long done = 0;
    for (Splice splice : splices) {
      IOUtils.copyLarge(bytes, copy, 0, splice.start() - done);
      bytes.skipNBytes(splice.end() - splice.start());
      copy.write(splice.event().array());
      done = splice.end();
    }
    bytes.transferTo(copy);
  }

  /**
   * As in its own saves, the path is whole. Where that is gone, FL Studio looks beside the project.
   */
  private static byte[] sample(NewPlace place, boolean wide) {
    byte[] text = (place.speltPath() + "\0").getBytes(wide ? UTF_16LE : CodePage.WESTERN.legacy());
    ByteArrayOutputStream event = new ByteArrayOutputStream();
    event.write(Project.SAMPLE);
    int length = text.length;
    for (; length > 0x7F; length >>= 7) {
      event.write(length | 0x80);
    }
    event.write(length);
    event.writeBytes(text);
    return event.toByteArray();
  }
}
