package org.plugininventory.internal.installed.content;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.dawlist.IniLine;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.registry.UserRegistry;
import org.plugininventory.model.Os;

/** Finds a user's Documents folder, which may lie in OneDrive or bear another language's name. */
final class DocumentsFolders {
  private static final List<String> SHELL_FOLDERS =
      List.of(
          "Software", "Microsoft", "Windows", "CurrentVersion", "Explorer", "User Shell Folders");

  private static final List<String> NAMES =
      List.of(
          "Documents",
          "Dokumente",
          "Documentos",
          "Documenti",
          "Documenten",
          "Dokumenty",
          "Dokument",
          "Dokumenter",
          "Dokumentumok",
          "Documente",
          "Tiedostot",
          "Asiakirjat",
          "Belgeler",
          "Документы",
          "Документи",
          "Έγγραφα",
          "ドキュメント",
          "文档",
          "文件",
          "문서");

  private DocumentsFolders() {}

  /**
   * The one that the system records; else the usual one, and those that exist under other names.
   */
  static List<String> of(MachineLayout machine, String home) {
    String recorded = recorded(machine, home);
    if (recorded != null) {
      return List.of(
          recorded.replaceFirst("(?i)^(%USERPROFILE%|\\$HOME)", Matcher.quoteReplacement(home)));
    }
    Set<String> folders = new LinkedHashSet<>(List.of(home + "/Documents"));
    if (machine.os() != Os.MACOS) {
      List<DiskFile> tops = new ArrayList<>(machine.locate(home));
      tops.addAll(machine.search(machine.locate(home), "OneDrive*"));
      machine.search(tops, "*").stream()
          .filter(folder -> NAMES.contains(folder.name()))
          .forEach(folder -> folders.add(folder.path()));
    }
    return List.copyOf(folders);
  }

  private static @Nullable String recorded(MachineLayout machine, String home) {
    if (machine.os() == Os.WINDOWS) {
      return UserRegistry.read(machine, home, SHELL_FOLDERS).values().get("Personal");
    }
    return machine.locate(home + "/.config/user-dirs.dirs").stream()
        .flatMap(file -> IniLine.valuesOf("XDG_DOCUMENTS_DIR", file, machine.problems()).stream())
        .findFirst()
        .orElse(null);
  }
}
