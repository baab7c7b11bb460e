package org.plugininventory.internal.reader.live;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.Markup;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlSplicer;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.PathEditor;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;

/** Points each {@code FileRef} to its file as Live does: from the project, or else from the set. */
final class LiveRelinker implements Relinker {
  private static final XmlSelection ALL =
      new XmlSelection().keepWithChildren("FileRef", "RelativePath", "SearchHint").withText("Data");

  /** Live 10 gives each step of a path an id. */
  private boolean numbered;

  @Override
  public void relink(Input session, Places places, OutputStream copy)
      throws IOException, XMLStreamException {
    PathEditor editor = new PathEditor(LiveRelinker::wants, (name, tag) -> edit(name, tag, places));
    try (InputStream document = session.gunzipped();
        OutputStream out =
            session.head(1)[0] == 0x1F ? new GZIPOutputStream(copy, 1 << 16) : copy) {
      editor.copy(document, out);
    }
  }

  /** The root's tag, which tells the version, and the references to files that Live loads. */
  private static XmlSplicer.Wanted wants(String name, Deque<String> open) {
    if (open.isEmpty()) {
      return XmlSplicer.Wanted.START_TAG;
    }
    return name.equals("FileRef") && LiveMedia.isNeeded(open)
        ? XmlSplicer.Wanted.WHOLE
        : XmlSplicer.Wanted.NOTHING;
  }

  private void edit(String name, Markup fileRef, Places places)
      throws IOException, XMLStreamException {
    if (!name.equals("FileRef")) {
      numbered = fileRef.attribute("MinorVersion").startsWith("10.");
      return;
    }
    XmlElement root = XmlTree.read(() -> new ByteArrayInputStream(fileRef.toBytes()), ALL).root();
    XmlElement ref = requireNonNullElse(root.child("FileRef"), root);
    MediaRef file = LiveMedia.fileOf(ref, MediaRef.Role.USED);
    NewPlace place = file == null ? null : places.of(file);
    if (place == null) {
      return;
    }
    String folder = place.inProject() != null ? place.inProject() : place.fromSession();
    int base =
        place.inProject() != null
            ? LiveMedia.PROJECT
            : folder != null ? LiveMedia.SET : LiveMedia.NOTHING;
    set(fileRef, "RelativePathType", base);
    if (ref.child("Name") == null) {
      set(fileRef, "RelativePath", folder == null ? "" : MediaPath.join(folder, place.name()));
      set(fileRef, "Path", place.wholePath());
      return;
    }
    set(fileRef, "HasRelativePath", folder != null);
    fileRef.edit("RelativePath", path -> path.setContent(steps(folder)));
    set(fileRef, "Name", place.name());
    // Only its Mac can make an alias record, so that stays. Live tries the relative path first.
    if (Drives.hasLetter(place.whole())) {
      byte[] path = (place.speltPath() + "\0").getBytes(UTF_16LE);
      fileRef.edit("Data", data -> data.setText(HexFormat.of().withUpperCase().formatHex(path)));
    }
  }

  private static void set(Markup fileRef, String child, Object value) {
    fileRef.edit(child, tag -> tag.setAttribute("Value", value.toString()));
  }

  private String steps(@Nullable String folder) {
    StringBuilder steps = new StringBuilder();
    List<String> names = folder == null ? List.of() : PathNames.normalized(folder);
    for (int i = 0; i < names.size(); i++) {
      String id = numbered ? "Id=\"" + i + "\" " : "";
      String name = names.get(i).equals("..") ? "" : Markup.encoded(names.get(i));
      steps.append("<RelativePathElement " + id + "Dir=\"" + name + "\" />");
    }
    return steps.toString();
  }
}
