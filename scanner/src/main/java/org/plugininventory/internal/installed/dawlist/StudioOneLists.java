package org.plugininventory.internal.installed.dawlist;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.Xml;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/** The settings files of Studio One and Fender Studio Pro: a section for each plugin file. */
final class StudioOneLists extends ListReader {
  /** A plugin as a section describes it. */
  private record Info(
      @Nullable String number,
      @Nullable String classId,
      @Nullable String name,
      @Nullable String vendor) {}

  /** A file's section is named by a hash of its folder, a member's by its shell. */
  private static final Pattern FILE_SECTION = Pattern.compile("\\p{XDigit}{8}/(.+)");

  private static final String FILE_URL = "file://";
  private static final String FAILED = ":(";

  private final List<Info> infos = new ArrayList<>();
  private final Map<String, List<Info>> membersByShell = new HashMap<>();
  private String path = "";
  private long modified;
  private @Nullable String vendor;
  private boolean failed;
  private boolean inUserPaths;

  StudioOneLists(DiskFile list) {
    super(Daw.STUDIO_ONE, list);
  }

  static List<DiskFile> find(MachineLayout machine) {
    List<DiskFile> settings =
        machine.searchBySystem("~/Library/Application Support", "%APPDATA%", "~/.config");
    List<DiskFile> versions =
        machine.search(settings, "PreSonus/Studio One*", "Fender/Studio Pro*");
    List<DiskFile> folders = new ArrayList<>(versions);
    folders.addAll(machine.search(versions, "*64", "x86"));
    return machine.search(folders, "Plugins-*.settings", "Vstplugins*.settings");
  }

  @Override
  void read() throws IOException, XMLStreamException {
    try (Input input = list.open()) {
      XMLStreamReader xml = Xml.open(input.stream());
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          start(xml);
        } else if (xml.isEndElement()) {
          end(xml.getLocalName());
        }
      }
    }
    addShellMembers();
  }

  private void start(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "Section" -> {
        path = requireNonNullElse(Xml.attribute(xml, "path"), "");
        modified = 0;
        vendor = null;
        failed = false;
        infos.clear();
      }
      case "DateTime" -> {
        // The year 1900 stands for no date. The list's own time then judges the file.
        long millis = Stamp.millisOfClock(String.valueOf(Xml.attribute(xml, "time")));
        modified = millis > 0 ? millis : modified;
      }
      case "Version" -> vendor = Xml.attribute(xml, "vendor");
      case "VSTPluginInfo" -> {
        failed = FAILED.equals(Xml.attribute(xml, "smiley"));
        addInfo(xml);
      }
      case "ClassDescription" -> {
        String category = Xml.attribute(xml, "category");
        if ("AudioEffect".equals(category) || "AudioSynth".equals(category)) {
          addInfo(xml);
        }
      }
      case "List" -> inUserPaths = "userPaths".equals(Xml.attribute(xml, "x:id"));
      case "Url" -> addUrl(Xml.attribute(xml, "url"));
      default -> {}
    }
  }

  private void addInfo(XMLStreamReader xml) {
    infos.add(
        new Info(
            Xml.attribute(xml, "fxID"),
            Xml.attribute(xml, "classID"),
            Xml.attribute(xml, "name"),
            Xml.attribute(xml, "vendorString")));
  }

  /** The URLs are not escaped. */
  private void addUrl(@Nullable String url) {
    if (inUserPaths && url != null && url.startsWith(FILE_URL)) {
      String rest = url.substring(FILE_URL.length());
      String folder = rest.startsWith("/") ? rest.replaceFirst("^/(?=\\w:)", "") : "//" + rest;
      addFolder(folder, PluginFormat.VST2, PluginFormat.VST3);
    }
  }

  private void end(String element) {
    inUserPaths &= !element.equals("List");
    if (!element.equals("Section")) {
      return;
    }
    Matcher file = FILE_SECTION.matcher(path);
    if (file.matches()) {
      Stamp stamp = modified > 0 ? Stamp.of(list).modifiedAtLocal(modified) : Stamp.of(list);
      ListedFile listed = addFile(PathNames.last(file.group(1)), stamp);
      listed.failed = failed;
      add(listed, failed ? List.of() : infos, vendor);
    } else if (!failed && path.indexOf('/') > 0) {
      String shell = path.substring(0, path.indexOf('/'));
      membersByShell.computeIfAbsent(shell, name -> new ArrayList<>()).addAll(infos);
    }
  }

  /** Done last, so that a list that is cut short never gives half of a shell. */
  private void addShellMembers() {
    for (ListedFile file : files) {
      List<Info> members =
          membersByShell.get(file.path.substring(0, Math.max(0, file.path.lastIndexOf('.'))));
      if (members != null
          && !file.failed
          && !file.wasLoaded()
          && file.format == PluginFormat.VST2) {
        file.shell = true;
        add(file, members, null);
      }
    }
  }

  private static void add(ListedFile file, List<Info> plugins, @Nullable String maker) {
    for (Info info : plugins) {
      String id = file.id(info.number, info.classId);
      file.add(id, info.name, Texts.first(info.vendor, maker), null, List.of());
    }
  }
}
