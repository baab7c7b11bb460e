package org.plugininventory.internal.installed.dawlist;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.Xml;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;

/** The VST3 cache and the VST2 list of Cubase and Nuendo. */
final class CubaseLists extends ListReader {
  private static final String VST3_CACHE = "vst3plugins.xml";
  private static final String VST2_GROUP = "Vst2xPlug\\";

  /** A time is a FILETIME or Unix seconds, whichever puts it between about 1981 and 2096. */
  private static final long FIRST_FILETIME = 120_000_000_000_000_000L;

  private static final long LAST_FILETIME = 156_000_000_000_000_000L;
  private static final long FIRST_SECOND = 350_000_000L;
  private static final long LAST_SECOND = 4_000_000_000L;

  CubaseLists(DiskFile list) {
    super(Daw.CUBASE, list);
  }

  static List<DiskFile> find(MachineLayout machine) {
    List<DiskFile> settings =
        machine.searchBySystem("~/Library/Preferences", "%APPDATA%/Steinberg", null);
    List<DiskFile> versions = machine.search(settings, "Cubase*", "Nuendo*");
    return machine.search(versions, "*/" + VST3_CACHE, "Vst2xPlugin Infos*.xml");
  }

  @Override
  void read() throws IOException, XMLStreamException {
    try (Input input = list.open()) {
      XMLStreamReader xml = Xml.open(input.stream());
      String entry = list.name().equalsIgnoreCase(VST3_CACHE) ? "plugin" : "item";
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals(entry)) {
          if (entry.equals("plugin")) {
            addVst3(Element.read(xml));
          } else {
            addVst2(Element.read(xml));
          }
        }
      }
    }
  }

  /**
   * Whether one of these lists of VST2s lies in this version's settings. An update takes over older
   * settings, so a list as long as another version's may be a mere copy, and proves nothing.
   */
  static boolean showVst2On(InstalledDaw daw, List<DiskFile> lists) {
    String major = Objects.toString(daw.version(), "").split("\\.", 2)[0];
    String own =
        Pattern.quote(daw.application().split(" ", 2)[0])
            + "\\D* "
            + Pattern.quote(major)
            + "(\\D.*)?";
    return lists.stream()
        .filter(list -> PathNames.last(PathNames.parent(list.path())).matches(own))
        .anyMatch(list -> lists.stream().filter(one -> one.length() == list.length()).count() == 1);
  }

  private void addVst3(Element module) {
    String path = module.text("path");
    if (path == null) {
      return;
    }
    List<Element> times = module.below("executable");
    long time = times.isEmpty() ? 0 : Decimals.whole(times.get(times.size() - 1).value);
    ListedFile file = addFile(path, stamp(time));
    for (Element type : module.below("class")) {
      if ("Audio Module Class".equals(type.text("category"))) {
        List<String> replaces =
            type.below("compatUID").stream()
                .flatMap(old -> Stream.ofNullable(PluginIds.vst3(old.value)))
                .toList();
        String vendor = Texts.first(type.text("vendor"), module.text("vendor"));
        String id = file.id(null, type.text("cid"));
        file.add(id, type.text("name"), vendor, type.text("version"), replaces);
      }
    }
  }

  private Stamp stamp(long time) {
    Stamp unstamped = Stamp.of(list);
    if (time >= FIRST_FILETIME && time <= LAST_FILETIME) {
      return unstamped.modifiedAtLocal(Stamp.millisOfFiletime(time));
    }
    return time >= FIRST_SECOND && time <= LAST_SECOND
        ? unstamped.modifiedAtLocal(TimeUnit.SECONDS.toMillis(time))
        : unstamped;
  }

  private void addVst2(Element item) {
    String group = item.text("Group");
    if (group == null || !group.startsWith(VST2_GROUP)) {
      return;
    }
    ListedFile file = addFile(group.substring(VST2_GROUP.length()), Stamp.of(list));
    for (Element info : item.below("Vst2xPlugInfo")) {
      if (String.valueOf(info.text("subCategory")).contains("Shell")) {
        file.shell = true;
      } else {
        String id = file.id(null, info.text("cid"));
        file.add(id, info.text("name"), info.text("vendor"), info.text("vendorVersion"), List.of());
      }
    }
  }

  /** One entry's XML, in which {@code <a>1</a>} and {@code <x name="a" value="1"/>} are alike. */
  private record Element(String name, String value, List<Element> children) {
    static Element read(XMLStreamReader xml) throws XMLStreamException {
      String name = requireNonNullElse(Xml.attribute(xml, "name"), xml.getLocalName());
      StringBuilder value = new StringBuilder(requireNonNullElse(Xml.attribute(xml, "value"), ""));
      List<Element> children = new ArrayList<>();
      for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
        if (event == XMLStreamConstants.START_ELEMENT) {
          children.add(read(xml));
        } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
          value.append(xml.getText());
        }
      }
      return new Element(name, value.toString().strip(), children);
    }

    @Nullable String text(String childName) {
      return children.stream()
          .filter(child -> child.name.equals(childName))
          .map(Element::value)
          .findFirst()
          .orElse(null);
    }

    /** The elements of that name at any depth. */
    List<Element> below(String wanted) {
      List<Element> found = new ArrayList<>();
      for (Element child : children) {
        found.addAll(child.name.equals(wanted) ? List.of(child) : child.below(wanted));
      }
      return found;
    }
  }
}
