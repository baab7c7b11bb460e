package org.plugininventory.internal.installed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.installed.registry.WindowsRegistry;
import org.plugininventory.internal.platform.Environment;

/** Gives a machine an id that survives renaming it and its snapshots. */
public final class MachineId {
  private static final Pattern GUID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private MachineId() {}

  /** The running computer's id, which takes no scan of its plugins. */
  public static String ofRunning(Environment environment) {
    return of(MachineLayout.running(environment, new Problems()).quiet(), null);
  }

  /** The system's own id is hashed with our name, so that a shared snapshot does not reveal it. */
  static String of(MachineLayout machine, @Nullable Path root) {
    Stream<String> stated =
        switch (machine.os()) {
          case LINUX ->
              machine.search("/etc/machine-id").stream()
                  .flatMap(file -> Stream.ofNullable(machine.problems().read(file, file::text)));
          case MACOS -> guidsIn(hostPreferences(machine));
          case WINDOWS ->
              guidsIn(Stream.ofNullable(WindowsRegistry.machineGuid(machine.environment())));
        };
    String identity =
        stated
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElseGet(() -> byNames(machine, root));
    return UUID.nameUUIDFromBytes(("plugin-inventory " + identity).getBytes(UTF_8)).toString();
  }

  /** These files' names end in the Mac's hardware id. Older ones may be from a former Mac. */
  private static Stream<String> hostPreferences(MachineLayout mac) {
    return mac.search("~/Library/Preferences/ByHost/*.plist").stream()
        .sorted(Comparator.comparingLong(DiskFile::modifiedMillis).reversed())
        .map(DiskFile::name);
  }

  private static Stream<String> guidsIn(Stream<String> texts) {
    return texts.flatMap(text -> GUID.matcher(text).results()).map(found -> found.group());
  }

  private static String byNames(MachineLayout machine, @Nullable Path root) {
    Environment running = machine.environment();
    String host =
        running == null
            ? String.valueOf(root)
            : String.valueOf(
                Texts.first(running.variable("COMPUTERNAME"), running.variable("HOSTNAME")));
    return machine.os() + " " + host + " " + machine.homes();
  }
}
