package org.plugininventory.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.plugininventory.internal.scan.Readers;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Reading;

/** A sample of each format that is text inside, and the means to write its text again. */
enum TextFormat {
  STUDIO_ONE("studio-one", "Harbour.song"),
  LIVE("live", "Harbour.als"),
  REAPER("reaper", "Harbour.rpp"),
  DAWPROJECT("dawproject", "Harbour.dawproject"),
  ARDOUR("ardour", "Harbour.ardour"),
  LMMS("lmms", "Harbour.mmp"),
  RENOISE("renoise", "Harbour.xrns"),
  WAVEFORM("waveform", "Harbour.tracktionedit"),
  QTRACTOR("qtractor", "Harbour.qtr");

  final String key;
  private final String file;

  TextFormat(String key, String file) {
    this.key = key;
    this.file = file;
  }

  SessionReader reader() {
    return Readers.all().stream()
        .filter(reader -> Reading.keyOf(reader).equals(key))
        .findFirst()
        .orElseThrow();
  }

  byte[] sample() throws IOException {
    return Packing.sample(key + "/" + file);
  }

  Contents read(byte[] bytes) {
    return Reading.of(reader(), bytes);
  }

  Contents readRewritten(Function<String, byte[]> change) throws IOException {
    return read(
        switch (this) {
          case STUDIO_ONE, DAWPROJECT, RENOISE -> Packing.withXml(sample(), change);
          case LIVE -> Packing.gzip(change.apply(Packing.gunzip(sample())));
          case REAPER, ARDOUR, LMMS, WAVEFORM, QTRACTOR ->
              change.apply(new String(sample(), UTF_8));
        });
  }

  Contents readEdited(UnaryOperator<String> edit) throws IOException {
    return readRewritten(text -> edit.apply(text).getBytes(UTF_8));
  }
}
