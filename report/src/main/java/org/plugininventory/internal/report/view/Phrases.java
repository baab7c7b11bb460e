package org.plugininventory.internal.report.view;

import static java.util.stream.Collectors.joining;
import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Breach;
import org.plugininventory.audit.Summary;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Unchecked;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.DateSource;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

/** The words that every report uses for the same thing. */
public final class Phrases {

  private static final List<String> UNITS =
      List.of("size.bytes", "size.kB", "size.mB", "size.gB", "size.tB");

  private Phrases() {}

  /** The line beside the headline: what this run did not check. */
  static String notChecked(List<Unchecked> unchecked) {
    return text(
        "summary.notChecked", unchecked.stream().map(Phrases::unchecked).collect(joining("; ")));
  }

  private static String unchecked(Unchecked what) {
    return switch (what) {
      case LICENCES -> text("summary.licencesDonglesDsp");
      case MEDIA -> text("summary.audioSamplesSome");
      case DAW -> text("summary.whetherDawInstalled");
      case DAW_VERSION -> text("summary.whetherEveryDaw");
      case DAW_EDITION -> text("summary.dawsEditionWhere");
      case MEDIA_ON_TARGET -> text("summary.whetherAudioOn");
      case FACTORY_CONTENT -> text("summary.factoryPacks");
      case SAMPLER_CONTENT -> text("summary.samplersLibraries");
    };
  }

  /** The verdict in one sentence. It is an all-clear only if everything was read. */
  public static String headline(Audit audit) {
    Summary summary = audit.summary();
    Summary.Outcomes outcomes = summary.outcomes();
    int songs = summary.songs();
    int gaps = audit.gaps().size();
    if (songs == 0 && gaps == 0) {
      return audit.sessions().isEmpty()
          ? text("summary.noSessionsFound")
          : text("summary.noSongsFound", otherSessions(summary));
    }
    if (songs == 0) {
      return audit.sessions().isEmpty()
          ? plural("summary.noSessionsSome", gaps)
          : plural("summary.noSongsSome", gaps, otherSessions(summary));
    }
    if (outcomes.ready() == songs && gaps == 0) {
      return songs == 2 ? text("summary.bothSongsReady") : plural("summary.allReady", songs);
    }
    if (songs == 1 && gaps == 0) {
      String unsure = outcomes.check() > 0 ? "summary.theSongNeedsLook" : "summary.theSongNotRead";
      return text(outcomes.blocked() > 0 ? "summary.theSongBlocked" : unsure);
    }
    if (gaps == 0 && outcomes.blocked() == songs) {
      return text(songs == 2 ? "summary.bothBlocked" : "summary.allBlocked", songs);
    }
    if (gaps == 0 && outcomes.check() == songs) {
      return text(songs == 2 ? "summary.bothNeedLook" : "summary.allNeedLook", songs);
    }
    List<String> rest = new ArrayList<>();
    addCount(rest, "summary.blocked", outcomes.blocked());
    addCount(rest, "summary.needALook", outcomes.check());
    addCount(rest, "summary.notRead", outcomes.unknown());
    addCount(rest, "summary.placesNotRead", gaps);
    return sentence(ready(outcomes.ready(), songs) + "; " + and(rest));
  }

  /** "38 of 106 songs are ready". */
  static String ready(int ready, int songs) {
    if (songs == 1) {
      return ready == 0 ? text("summary.theSongNotReady") : text("summary.theSongReady");
    }
    if (ready == 0) {
      return songs == 2 ? text("summary.neitherReady") : text("summary.noneReady", songs);
    }
    return plural("summary.ready", ready, songs);
  }

  /** Adds the plural message for the count, unless the count is 0. */
  static void addCount(List<String> parts, String key, long count) {
    if (count > 0) {
      parts.add(plural(key, count));
    }
  }

  /** "a, b and c". */
  public static String and(List<String> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : text("summary.lastOfList", String.join(", ", parts.subList(0, last)), parts.get(last));
  }

  /** The sessions that the headline leaves out, or an empty text. */
  static String otherSessions(Summary summary) {
    List<String> parts = new ArrayList<>();
    addCount(parts, "versions.leftOut", summary.leftOut());
    addCount(parts, "count.backups", summary.backups());
    addCount(parts, "count.otherSessions", summary.others());
    return and(parts);
  }

  /** "new-mac (Apple silicon Mac)", or for a what-if "old-mac (as if it were a Windows PC)". */
  public static String target(Target target) {
    String computer = computer(target.os(), target.cpu());
    String name = target.machine().name();
    if (target.otherOs() || target.cpu() != target.machine().cpu()) {
      String key = target.os() == Os.MACOS ? "summary.asIfItWereAn" : "summary.asIfItWereA";
      return text(key, name, computer);
    }
    return name + " (" + computer + ")";
  }

  /** A kind of computer, such as "Apple silicon Mac" or "Windows PC". */
  public static String computer(Os os, Cpu cpu) {
    boolean arm = cpu == Cpu.ARM64 || cpu == Cpu.ARM;
    if (os == Os.MACOS) {
      return arm ? text("summary.appleSiliconMac") : text("summary.intelMac");
    }
    return arm ? text("summary.pcWithArm", os.title()) : text("summary.pc", os.title());
  }

  public static String unread(Problem problem) {
    return text("summary.couldNotRead", problem.path(), problem.cause());
  }

  public static String level(Breach breach) {
    return breach.error() ? "error" : "warning";
  }

  public static String name(PluginRef plugin) {
    String name = plugin.name() + cutMark(plugin);
    return plugin.name().isBlank() ? text("summary.noName", cutMark(plugin)) : name;
  }

  private static String cutMark(PluginRef plugin) {
    return plugin.nameCut() ? "…" : "";
  }

  /** "Pro-Q 3 (VST3)". */
  public static String plugin(PluginRef plugin) {
    return plugin.name() + cutMark(plugin) + " (" + plugin.format() + ")";
  }

  public static String plugin(InstalledPlugin plugin) {
    return plugin.name() + " (" + plugin.formatName() + ")";
  }

  /** What a session is: "song", "backup", "template" and so on. */
  public static String kind(Session session) {
    return session.backup() ? "backup" : session.kind().key();
  }

  /** What to say beside a session's name; null for the newest version of a song that counts. */
  public static @Nullable String tag(Session session) {
    if (session.backup() || session.kind() != SessionKind.SONG) {
      return kind(session);
    }
    return session.versionOf() != null
        ? text("versions.older")
        : session.leftOut() ? text("versions.notCounted") : null;
  }

  /** "Ableton Live 12.1". */
  public static String daw(Session session) {
    return session.application() + (session.dawVersion() == null ? "" : " " + session.dawVersion());
  }

  static String version(@Nullable String version) {
    return version == null ? text("summary.noVersion") : version;
  }

  public static String vendor(@Nullable String vendor) {
    return vendor == null || vendor.isBlank() ? text("summary.vendorNotKnown") : vendor;
  }

  /** Gives a clause a capital and a full stop. A name such as "iZotope" keeps its spelling. */
  public static String sentence(String clause) {
    if (clause.isEmpty()) {
      return clause;
    }
    boolean name = clause.length() > 1 && Character.isUpperCase(clause.charAt(1));
    char first = name ? clause.charAt(0) : Character.toUpperCase(clause.charAt(0));
    return first + clause.substring(1) + (clause.endsWith(".") ? "" : ".");
  }

  /** The local date, as 2025-12-31. */
  public static String date(Instant time) {
    return Table.cell(time);
  }

  /** In the decimal units that macOS shows. */
  public static String size(long bytes) {
    int unit = 0;
    double amount = (double) bytes;
    for (; amount >= 999.5 && unit < UNITS.size() - 1; unit++) {
      amount /= 1000;
    }
    long tenths = Math.round(amount * 10);
    String number =
        unit == 0 || tenths >= 100
            ? Long.toString(Math.round(amount))
            : tenths / 10 + "." + tenths % 10;
    return text(UNITS.get(unit), number);
  }

  /** "Intel and Apple silicon". */
  public static String processors(InstalledPlugin plugin) {
    return and(plugin.cpus().stream().map(cpu -> processor(cpu, plugin)).toList());
  }

  private static String processor(Cpu cpu, InstalledPlugin plugin) {
    return switch (cpu) {
      case X86_64 -> text("summary.intel");
      case X86 -> text("summary.bitIntel");
      case ARM64 ->
          plugin.builtFor() == Os.MACOS ? text("summary.appleSilicon") : text("summary.arm");
      case ARM -> text("summary.bitArm");
      case PPC -> text("summary.powerpc");
      default -> cpu.key();
    };
  }

  /** A plugin's processors for scripts: "arm64+x86_64". */
  public static String cpus(InstalledPlugin plugin) {
    return String.join("+", plugin.cpus().stream().map(Cpu::key).toList());
  }

  /** Which date "last used" and "saved" are. */
  static String dates(List<Session> songs) {
    long dated = songs.stream().filter(song -> song.savedAt() != null).count();
    long onDisk =
        songs.stream()
            .filter(song -> song.savedAt() != null && song.dateSource() == DateSource.FILE_TIME)
            .count();
    if (onDisk == 0) {
      return dated == 0 ? "" : text("summary.datesThoseSongs");
    }
    return onDisk == dated
        ? text("summary.datesThoseFiles")
        : plural("summary.songsStateNo", onDisk);
  }

  /** Where a session's date comes from; null if it has none. */
  public static @Nullable String dateSource(Session session) {
    boolean own = session.dateSource() == DateSource.SESSION;
    return session.savedAt() == null
        ? null
        : text(own ? "summary.sessionItself" : "summary.fileOnDisk");
  }
}
