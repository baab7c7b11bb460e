package org.plugininventory.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.auditing.Auditor;
import org.plugininventory.internal.auditing.FoundMedia;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.policy.FailOn;
import org.plugininventory.internal.policy.Ignore;
import org.plugininventory.internal.policy.Level;
import org.plugininventory.internal.policy.Policy;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.html.HtmlReport;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Library;
import org.plugininventory.model.Machine;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;
import org.plugininventory.testing.Models;

/** Small audits that show every part of the report. */
public final class Studios {
  public static final Instant NOW = Instant.parse("2026-06-15T12:00:00Z");

  public static final PluginRef EQ = vst3(1, "Glass EQ", "Glasswork");
  public static final PluginRef LIMITER = vst3(2, "Brick Limiter", "Masonry");
  public static final PluginRef GRIT = vst3(3, "Grit", "Tin Can");
  public static final PluginRef CHOIR = vst3(4, "Choir Designer", "Vox Lab");
  public static final PluginRef TAPE = vst3(5, "Tape Machine", "Ferrite");
  public static final PluginRef WOBBLE = vst3(6, "Wobble", "Jelly");

  private Studios() {}

  public static PluginRef vst3(int number, String name, String vendor) {
    String id = String.format(Locale.ROOT, "%08X", number * 0x9E3779B1).repeat(4);
    return PluginRef.of(PluginFormat.VST3, id, name, vendor);
  }

  public static InstalledPlugin.Builder installed(PluginRef plugin) {
    return InstalledPlugin.builder(plugin.format(), plugin.name())
        .id(plugin.id())
        .vendor(plugin.vendor())
        .version("2.0")
        .cpus(List.of(Cpu.ARM64, Cpu.X86_64))
        .size(5_000_000L)
        .path("/Library/Audio/Plug-Ins/VST3/" + plugin.name() + ".vst3");
  }

  public static PluginInstance on(String track, PluginRef plugin) {
    return new PluginInstance(plugin, track, false);
  }

  public static Session song(String path, int year, PluginInstance... instances) {
    return session(path, Daw.STUDIO_ONE, SessionKind.SONG, false, year, instances);
  }

  public static Session session(
      String path,
      Daw daw,
      SessionKind kind,
      boolean backup,
      int year,
      PluginInstance... instances) {
    Instant saved = Instant.parse(year + "-03-10T12:00:00Z");
    return Models.session(
        path,
        daw,
        daw.title(),
        "7.1",
        kind,
        backup,
        saved,
        ReadState.COMPLETE,
        List.of(),
        List.of(instances));
  }

  public static Session unread(String path, String cause) {
    return Models.session(
        path,
        Daw.STUDIO_ONE,
        "Studio One",
        null,
        SessionKind.SONG,
        false,
        null,
        ReadState.FAILED,
        List.of(cause),
        List.of());
  }

  public static Target mac(String name, List<InstalledPlugin> plugins) {
    Machine machine =
        Models.machine(
            name, Os.MACOS, Cpu.ARM64, plugins, List.of("/Library/Audio/Plug-Ins"), List.of());
    return new Target(machine, Os.MACOS, Cpu.ARM64, false);
  }

  public static Library library(Session... sessions) {
    return new Library("/Music", List.of(sessions), List.of());
  }

  public static Library usualLibrary() {
    return library(
        song("Album/Opener.song", 2026, on("Vocal", EQ), on("Bass", EQ)),
        song(
            "Album/Harbour.song",
            2025,
            on("Master", LIMITER),
            on("Master", EQ),
            new PluginInstance(GRIT, "Kazoo", true)),
        song("Album/Slow Train.song", 2022, on("Mix bus", LIMITER)),
        song("Café.song", 2023, on("Choir", CHOIR)),
        session("Podcast.rpp", Daw.REAPER, SessionKind.SONG, false, 2021, on("Host", TAPE)),
        session("Remix.als", Daw.LIVE, SessionKind.SONG, false, 2020, on("Drums", TAPE)),
        unread("Cut off.song", "the archive ends early"),
        session(
            "History/Old.song", Daw.STUDIO_ONE, SessionKind.SONG, true, 2019, on("Pad", WOBBLE)),
        session(
            "Band.songtemplate",
            Daw.STUDIO_ONE,
            SessionKind.TEMPLATE,
            false,
            2024,
            on("Master", LIMITER)));
  }

  public static Target newMac(InstalledPlugin... more) {
    List<InstalledPlugin> plugins = new ArrayList<>(List.of(more));
    plugins.addAll(
        List.of(
            installed(EQ).build(),
            installed(EQ).version("1.0").path("~/Old/Glass EQ.vst3").build(),
            installed(EQ)
                .id(null)
                .name("Choir Designer Lite")
                .vendor("Vox Lab")
                .path("/VST3/Choir Designer Lite.vst3")
                .build(),
            InstalledPlugin.builder(PluginFormat.AU, "Glass EQ")
                .vendor("Glasswork")
                .size(900_000L)
                .path("/Components/Glass EQ.component")
                .build(),
            installed(TAPE).cpus(List.of(Cpu.X86_64)).build(),
            installed(WOBBLE).build(),
            installed(vst3(7, "Tundra Strings", "Northlight")).size(1_800_000_000L).build()));
    return mac("new-mac", plugins);
  }

  public static Target oldMac() {
    return mac(
        "old-mac",
        Stream.of(EQ, LIMITER, GRIT, CHOIR).map(plugin -> installed(plugin).build()).toList());
  }

  public static Audit audit(Library library, Target... targets) {
    return new Auditor(
            library,
            FoundMedia.NOT_LOOKED_FOR,
            Policy.NONE,
            Catalog.shipped(),
            FailOn.NOTHING,
            List.of(),
            NOW)
        .audit(List.of(targets));
  }

  public static Audit usual() {
    return audit(usualLibrary(), newMac());
  }

  /** With the views that only some reports have: computers, a removal and a policy. */
  public static Audit withEveryView() {
    Policy policy =
        new Policy(
            Map.of(Status.MISSING, Level.ERROR, Status.UNCERTAIN, Level.WARN),
            Level.WARN,
            Level.OFF,
            Level.OFF,
            Level.WARN,
            List.of(
                new Ignore(Ignore.Subject.PLUGIN, "Grit", "bounced long ago", 1),
                new Ignore(Ignore.Subject.PATH, "Remix.als", "abandoned", 2)),
            List.of(),
            List.of());
    return new Auditor(
            usualLibrary(),
            FoundMedia.NOT_LOOKED_FOR,
            policy,
            Catalog.shipped(),
            FailOn.NOTHING,
            List.of("Jelly"),
            NOW)
        .audit(List.of(newMac(), oldMac()));
  }

  public static String report(ReportFormat format, Audit audit, TextStyle style)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(ReportView.of(audit), Destination.of(out, style));
    return out.toString(UTF_8);
  }

  public static Path write(Audit audit, Path page) throws IOException {
    try (OutputStream stream = Files.newOutputStream(page)) {
      HtmlReport.write(ReportView.of(audit), Destination.of(stream, TextStyle.PLAIN));
    }
    return page;
  }

  public static void write(Audit audit, OutputStream stream) throws IOException {
    HtmlReport.write(ReportView.of(audit), Destination.of(stream, TextStyle.PLAIN));
  }
}
