package org.plugininventory.internal.installed.registry;

import java.io.IOException;
import java.util.List;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.model.Os;

/** Reads a key below {@code HKEY_CURRENT_USER}, for each user of a computer. */
public final class UserRegistry {
  private static final String TOP = "HKEY_CURRENT_USER";

  private UserRegistry() {}

  /** The key of the user with this home folder. It is empty if it is absent or cannot be read. */
  public static RegistryKey read(MachineLayout machine, String home, List<String> path) {
    Environment running = machine.environment();
    RegistryKey key = null;
    if (machine.os() == Os.WINDOWS && running != null) {
      key = WindowsRegistry.userKey(running, path);
    } else if (machine.os() == Os.WINDOWS) {
      DiskFile hive = machine.disk().locate(home + "/NTUSER.DAT");
      key = hive == null ? null : machine.problems().read(hive, () -> inHive(hive, path));
    } else if (machine.os() == Os.MACOS) {
      DiskFile xml = machine.disk().locate(home + "/Library/Preferences/Image-Line/reg.xml");
      key = xml == null ? null : machine.problems().read(xml, () -> inXml(xml).at(path));
    }
    return key != null ? key : RegistryKey.empty();
  }

  private static RegistryKey inHive(DiskFile hive, List<String> path) throws IOException {
    try (Input input = hive.open()) {
      return Hive.read(input, path);
    }
  }

  /** FL Studio keeps its registry on a Mac as {@code Key} and {@code Value} elements. */
  private static RegistryKey inXml(DiskFile xml) throws IOException {
    RegistryKey all = RegistryKey.empty();
    XmlSelection wanted = new XmlSelection().keep("Key", "Value").withText("Value");
    copy(xml.xml(wanted).root(), RegistryKey.empty(), all);
    return all;
  }

  private static void copy(XmlElement element, RegistryKey key, RegistryKey top) {
    for (XmlElement child : element.children()) {
      String name = child.attribute("Name", "");
      if (child.is("Value")) {
        key.values().put(name, child.text().strip());
      } else {
        copy(child, name.equals(TOP) ? top : key.at(List.of(name)), top);
      }
    }
  }
}
