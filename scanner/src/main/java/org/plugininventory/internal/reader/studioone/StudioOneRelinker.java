package org.plugininventory.internal.reader.studioone;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.Markup;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.io.zip.ZipSplicer;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.song.MediaPath;

/**
 * Changes the URLs in the pool and in the built-in devices' settings. Studio One takes a URL below
 * the folder in which the song says it was saved to have moved with the song.
 */
final class StudioOneRelinker implements Relinker {
  private static final String POOL = "song/mediapool.xml";
  private static final Pattern URL = Pattern.compile("\\surl=\"file://[^\"]*+\"");
  private static final Pattern SAVED_AT = Pattern.compile("<[^<>]*x:id=\"documentPath\"[^<>]*>");

  @Override
  public void relink(Input session, Places places, OutputStream copy)
      throws IOException, XMLStreamException {
    String home = homeOf(Archive.of(session));
    ZipSplicer.splice(
        session,
        copy,
        name -> name.endsWith(POOL) || name.endsWith(".fxpreset"),
        (name, contents) -> {
          String text = new String(contents, ISO_8859_1);
          return name.endsWith(".xml") || DevicePresets.isOfABuiltIn(text)
              ? withUrls(text, home, places).getBytes(ISO_8859_1)
              : contents;
        });
  }

  private static @Nullable String homeOf(Archive song) throws IOException, XMLStreamException {
    for (Archive.Entry pool : song.entriesEndingWith(POOL)) {
      Matcher tag = SAVED_AT.matcher(new String(song.bytes(pool), ISO_8859_1));
      if (tag.find()) {
        return SongMedia.homeOf(urlIn(tag.group()));
      }
    }
    return null;
  }

  private static String urlIn(String tag) throws IOException, XMLStreamException {
    return new Markup(tag.getBytes(ISO_8859_1)).attribute("url");
  }

  private static String withUrls(String text, @Nullable String home, Places places)
      throws IOException, XMLStreamException {
    StringBuilder changed = new StringBuilder();
    Matcher url = URL.matcher(text);
    while (url.find()) {
      NewPlace place = places.of(SongMedia.onDisk(urlIn("<a" + url.group() + "/>")));
      if (place != null) {
        String path =
            home == null || place.inProject() == null
                ? place.wholePath()
                : MediaPath.join(home, place.inProject()) + "/" + place.name();
        String written =
            "file:" + (path.startsWith("//") ? "" : path.startsWith("/") ? "//" : "///") + path;
        String attribute = url.group().charAt(0) + "url=\"" + Markup.encoded(written) + "\"";
        url.appendReplacement(changed, Matcher.quoteReplacement(attribute));
      }
    }
    return url.appendTail(changed).toString();
  }
}
