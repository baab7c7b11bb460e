package org.plugininventory.internal.installed.dawlist;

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
final class CubaseLists implements ListReader {
  private static final String VST3_CACHE = "vst3plugins.xml";
  private static final String VST2_GROUP = "Vst2xPlug\\";

  /** A time is a FILETIME or Unix seconds, whichever puts it between about 1981 and 2096. */
  private static final long FIRST_FILETIME = 120_000_000_000_000_000L;

  private static final long LAST_FILETIME = 156_000_000_000_000_000L;
  private static final long FIRST_SECOND = 350_000_000L;
  private static final long LAST_SECOND = 4_000_000_000L;

  @Override
  public Daw daw() {
    return Daw.CUBASE;
  }

  @Override
  public List<DiskFile> find(MachineLayout machine) {
    List<DiskFile> settings =
        switch (machine.os()) {
          case MACOS -> machine.search("~/Library/Preferences");
          case WINDOWS -> machine.search("%APPDATA%/Steinberg");
          case LINUX -> List.of();
        };
    List<DiskFile> versions = new ArrayList<>(machine.search(settings, "Cubase*"));
    versions.addAll(machine.search(settings, "Nuendo*"));
    List<DiskFile> lists = new ArrayList<>(machine.search(versions, "*/" + VST3_CACHE));
    lists.addAll(machine.search(versions, "Vst2xPlugin Infos*.xml"));
    return lists;
  }

  @Override
  public void read(DiskFile list, Listing listing) throws IOException, XMLStreamException {
    try (Input input = list.open()) {
      XMLStreamReader xml = Xml.open(input.stream());
      String entry = list.name().equalsIgnoreCase(VST3_CACHE) ? "plugin" : "item";
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals(entry)) {
          Element element = Element.read(xml);
          if (entry.equals("plugin")) {
            addVst3(element, Stamp.of(list), listing);
          } else {
            addVst2(element, Stamp.of(list), listing);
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
        .anyMatch(
            list ->
                PathNames.last(PathNames.parent(list.path())).matches(own)
                    && lists.stream().filter(other -> other.length() == list.length()).count()
                        == 1);
  }

  private static void addVst3(Element module, Stamp unstamped, Listing listing) {
    String path = module.text("path");
    if (path == null) {
      return;
    }
    Stamp stamp = unstamped;
    for (Element time : module.below("executable")) {
      stamp = stamp(unstamped, Objects.requireNonNullElse(ListedPlugin.number(time.value), 0L));
    }
    ListedFile file = listing.addFile(path, stamp);
    for (Element type : module.below("class")) {
      if ("Audio Module Class".equals(type.text("category"))) {
        List<String> replaces =
            type.below("compatUID").stream()
                .flatMap(old -> Stream.ofNullable(PluginIds.vst3(old.value)))
                .toList();
        file.add(
            file.idFromClassId(type.text("cid")),
            type.text("name"),
            Texts.first(type.text("vendor"), module.text("vendor")),
            type.text("version"),
            replaces);
      }
    }
  }

  private static Stamp stamp(Stamp unstamped, long time) {
    if (time >= FIRST_FILETIME && time <= LAST_FILETIME) {
      return unstamped.modifiedAtLocal(Stamp.millisOfFiletime(time));
    }
    return time >= FIRST_SECOND && time <= LAST_SECOND
        ? unstamped.modifiedAtLocal(TimeUnit.SECONDS.toMillis(time))
        : unstamped;
  }

  private static void addVst2(Element item, Stamp stamp, Listing listing) {
    String group = item.text("Group");
    if (group == null || !group.startsWith(VST2_GROUP)) {
      return;
    }
    ListedFile file = listing.addFile(group.substring(VST2_GROUP.length()), stamp);
    for (Element info : item.below("Vst2xPlugInfo")) {
      if (String.valueOf(info.text("subCategory")).contains("Shell")) {
        file.markShell();
      } else {
        file.add(
            file.idFromClassId(info.text("cid")),
            info.text("name"),
            info.text("vendor"),
            info.text("vendorVersion"),
            List.of());
      }
    }
  }

  /** One entry's XML, in which {@code <a>1</a>} and {@code <x name="a" value="1"/>} are alike. */
  private record Element(String name, String value, List<Element> children) {
    static Element read(XMLStreamReader xml) throws XMLStreamException {
      String name = Objects.requireNonNullElse(Xml.attribute(xml, "name"), xml.getLocalName());
      StringBuilder value =
          new StringBuilder(Objects.requireNonNullElse(Xml.attribute(xml, "value"), ""));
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
      return children.stream()
          .flatMap(
              child -> child.name.equals(wanted) ? Stream.of(child) : child.below(wanted).stream())
          .toList();
    }
  }
}
