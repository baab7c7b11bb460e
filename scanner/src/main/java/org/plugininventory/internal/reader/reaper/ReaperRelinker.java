package org.plugininventory.internal.reader.reaper;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Bytes;
import org.plugininventory.internal.io.CodePage;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.text.EncodedBytes;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.song.MediaPath;

/**
 * Changes the paths of items' sources and the metronome, and those in the states of REAPER's own
 * sampler.
 */
final class ReaperRelinker implements Relinker {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"\\r\\n]*+\"|'[^'\\r\\n]*+'|`[^`\\r\\n]*+`|\\S++");
  private static final Pattern SAMPLE = Pattern.compile("(?<![^|])[^|>]++");
  private static final int BYTES_IN_A_LINE = 96;

  @Override
  public void relink(Input session, Places places, OutputStream copy) throws IOException {
    InputStream in = new BufferedInputStream(session.stream());
    Deque<String> open = new ArrayDeque<>();
    List<String> sampler = null;
    for (String line; (line = nextLine(in)) != null; ) {
      String text = line.strip();
      if (sampler != null && !text.equals(">")) {
        sampler.add(line);
        continue;
      }
      if (sampler != null) {
        copy.write(samplerState(sampler, places).getBytes(ISO_8859_1));
        sampler = null;
      }
      if (text.startsWith("<")) {
        open.push(Tokens.of(text).at(0));
        sampler =
            text.startsWith("<VST ")
                    && ReaperMedia.Loader.of(Tokens.of(text)) == ReaperMedia.Loader.SAMPLER
                ? new ArrayList<>()
                : null;
      } else if (text.equals(">")) {
        open.poll();
      } else if ("<METRONOME".equals(open.peek())
          && (text.startsWith("SAMPLES ") || text.startsWith("SPLDEF "))) {
        line = withPaths(line, Integer.MAX_VALUE, places);
      } else if ("<SOURCE".equals(open.peek())
          && (text.startsWith("FILE ") || text.startsWith("SAMPLES "))) {
        line = withPaths(line, text.startsWith("FILE ") ? 1 : Integer.MAX_VALUE, places);
      }
      copy.write(line.getBytes(ISO_8859_1));
    }
  }

  /** With its line break, and one character for each byte. */
  private static @Nullable String nextLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next; (next = in.read()) >= 0; ) {
      line.append((char) next);
      Limits.checkInMemory(line.length());
      if (next == '\n') {
        break;
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private static String withPaths(String line, int count, Places places) {
    StringBuilder changed = new StringBuilder();
    Matcher token = TOKEN.matcher(line);
    for (int index = 0; index <= count && token.find(); index++) {
      NewPlace place = index == 0 ? null : placeOf(Tokens.of(token.group()).at(0), places);
      if (place != null) {
        String path = narrow(NewPlace.spelt(place.usualPath()));
        char quote = !path.contains("\"") ? '"' : !path.contains("'") ? '\'' : '`';
        token.appendReplacement(changed, Matcher.quoteReplacement(quote + path + quote));
      }
    }
    return token.appendTail(changed).toString();
  }

  private static @Nullable NewPlace placeOf(String narrow, Places places) {
    byte[] bytes = narrow.getBytes(ISO_8859_1);
    return places.of(MediaPath.of(CodePage.WESTERN.decode(bytes, 0, bytes.length)));
  }

  private static String movedSample(String path, Places places) {
    NewPlace place = placeOf(path, places);
    return Matcher.quoteReplacement(place == null ? path : narrow(place.speltPath()));
  }

  private static String narrow(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /**
   * A header that ends with the state's length, the state, which starts with its paths, and a name.
   */
  private static String samplerState(List<String> lines, Places places) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    lines.forEach(line -> all.writeBytes(EncodedBytes.base64(line)));
    byte[] bytes = all.toByteArray();
    int start = (int) Math.min(bytes.length, ReaperMedia.startOfState(bytes));
    int end = Bytes.find(bytes, start, bytes.length, (byte) 0);
    String old = new String(bytes, start, end - start, ISO_8859_1);
    String paths = SAMPLE.matcher(old).replaceAll(path -> movedSample(path.group(), places));
    if (paths.equals(old)) {
      return String.join("", lines);
    }
    ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(bytes, start)).order(ByteOrder.LITTLE_ENDIAN);
    int lengthAt = start - ReaperMedia.AFTER_PINS;
    int stateEnd = Math.max(end, Math.min(bytes.length, start + header.getInt(lengthAt)));
    byte[] state =
        (paths + new String(bytes, end, stateEnd - end, ISO_8859_1)).getBytes(ISO_8859_1);
    List<byte[]> parts = new ArrayList<>(List.of(header.putInt(lengthAt, state.length).array()));
    for (int at = 0; at < state.length; at += BYTES_IN_A_LINE) {
      parts.add(Arrays.copyOfRange(state, at, Math.min(state.length, at + BYTES_IN_A_LINE)));
    }
    parts.add(Arrays.copyOfRange(bytes, stateEnd, bytes.length));
    String first = lines.get(0);
    return parts.stream()
        .filter(part -> part.length > 0)
        .map(part -> first.replace(first.strip(), Base64.getEncoder().encodeToString(part)))
        .collect(joining());
  }
}
