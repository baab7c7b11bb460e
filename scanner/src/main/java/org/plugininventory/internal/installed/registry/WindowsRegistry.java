package org.plugininventory.internal.installed.registry;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.SystemProgram;

/**
 * Asks the running Windows for its id, a user's keys, and the VST2 folder that installers agree on.
 */
public final class WindowsRegistry {
  private static final List<String> KEYS =
      List.of("HKCU\\SOFTWARE\\VST", "HKLM\\SOFTWARE\\VST", "HKLM\\SOFTWARE\\WOW6432Node\\VST");

  /**
   * A key's heading, or a value: a plain string, or the UTF-16 bytes of one that holds variables.
   */
  private static final Pattern VALUE =
      Pattern.compile(
          "^\\[(?<key>.*)]$|^\"(?<name>[^\"\\r\\n]*)\"=(?:\"(?<text>.*)\"|hex\\(2\\):(?<bytes>[0-9a-f,\\\\\\s]*))",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  private WindowsRegistry() {}

  /** Called by its full path, or Windows would first try a reg.exe in the working folder. */
  private static @Nullable String program(@Nullable Environment environment) {
    String windows = environment == null ? null : environment.variable("SystemRoot");
    return windows == null ? null : windows + "\\System32\\reg.exe";
  }

  public static List<String> vst2Folders(
      Environment environment, Problems problems, Workers workers) {
    String program = program(environment);
    List<String> folders = new ArrayList<>();
    if (program != null) {
      workers.map(KEYS, key -> foldersAt(program, key, problems)).forEach(folders::addAll);
    }
    return folders;
  }

  private static List<String> foldersAt(String program, String key, Problems problems) {
    return Attempt.of(() -> foldersIn(export(program, key)))
        .orElse(
            cause -> {
              problems.add(program, Cause.of("installed.unreadRegistry", cause));
              return List.of();
            });
  }

  /** An export is in UTF-16, whereas a query prints in a code page that loses characters. */
  private static String export(String program, String key) throws IOException {
    Path file = Files.createTempFile("plugin-inventory", ".reg");
    try {
      boolean exists = SystemProgram.run(program, "export", key, file.toString(), "/y") != null;
      return exists ? Unicode.lenient(Files.readAllBytes(file)) : "";
    } finally {
      Files.deleteIfExists(file);
    }
  }

  public static List<String> foldersIn(String export) {
    List<String> folders = new ArrayList<>();
    Deque<RegistryKey> waiting = new ArrayDeque<>(List.of(keysIn(export)));
    while (!waiting.isEmpty()) {
      RegistryKey key = waiting.remove();
      Stream.ofNullable(key.values().get("VSTPluginsPath"))
          .forEach(text -> folders.addAll(List.of(text.split(";", -1))));
      waiting.addAll(key.keys().values());
    }
    return folders;
  }

  /** The running user's key at this path; null if the registry cannot be asked. */
  static @Nullable RegistryKey userKey(Environment environment, List<String> path) {
    String program = program(environment);
    String key = "HKCU\\" + String.join("\\", path);
    return program == null ? null : Attempt.of(() -> keysIn(export(program, key)).at(path)).value();
  }

  /** The keys of an export, below the top one. */
  static RegistryKey keysIn(String export) {
    RegistryKey top = RegistryKey.empty();
    RegistryKey key = top;
    Matcher line = VALUE.matcher(export);
    while (line.find()) {
      if (line.group("key") != null) {
        key = top.at(Stream.of(line.group("key").split("\\\\", -1)).skip(1).toList());
      } else if (line.group("text") != null) {
        key.values().put(line.group("name"), line.group("text").replaceAll("\\\\(.)", "$1"));
      } else {
        byte[] bytes = HexFormat.of().parseHex(line.group("bytes").replaceAll("\\P{XDigit}", ""));
        key.values().put(line.group("name"), new String(bytes, UTF_16LE).replace("\0", ""));
      }
    }
    return top;
  }

  /** The registry's line with the id of this installation of Windows, or null. */
  public static @Nullable String machineGuid(@Nullable Environment environment) {
    String program = program(environment);
    String key = "HKLM\\SOFTWARE\\Microsoft\\Cryptography";
    try {
      return program == null
          ? null
          : SystemProgram.run(program, "query", key, "/v", "MachineGuid", "/reg:64");
    } catch (IOException e) {
      return null; // The machine is then known by its names.
    }
  }
}
