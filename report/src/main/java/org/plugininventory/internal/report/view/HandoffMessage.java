package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.view.HandoffView.Action;
import org.plugininventory.internal.report.view.HandoffView.PluginOnTrack;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.Track;

/**
 * The words of the message that goes with one session.
 *
 * @param filesNamed how many files a line names; the rest are counted
 */
public record HandoffMessage(HandoffView song, int filesNamed) {
  /** What to do with some tracks or files, and a line for each. */
  public record Section<L>(String heading, List<L> lines) {
    public Section<String> worded(Function<L, String> text) {
      return new Section<>(heading, lines.stream().map(text).toList());
    }
  }

  static final int USUAL_FILES_NAMED = 12;
  private static final int FOLDERS_NAMED = 8;

  /**
   * The first few names and how many more there are, with their folder and size where they have
   * one.
   */
  public record FileLine(
      @Nullable String folder, List<String> names, int more, @Nullable String size) {
    static FileLine of(List<String> names) {
      return new FileLine(null, names, 0, null);
    }

    String text() {
      String listed = String.join(", ", names);
      return (folder == null ? "" : folder + ": ")
          + (more == 0 ? listed : Messages.text("names.more", listed, more))
          + (size == null ? "" : " (" + size + ")");
    }
  }

  public static HandoffMessage of(HandoffView song) {
    return new HandoffMessage(song, USUAL_FILES_NAMED);
  }

  /** "Opener.song, saved in Studio One 7.1". */
  public String title() {
    Session session = song.audit().session();
    if (session.read() == ReadState.FAILED) {
      return Messages.text("handoff.unreadable", song.path(), String.join("; ", session.causes()));
    }
    boolean zipped =
        session.file().startsWith(session.path() + "/")
            && PathNames.extension(session.path()).equalsIgnoreCase("zip");
    String inner = PathNames.last(session.file().replaceFirst("(?i)(\\.logicx|\\.band)/.*", "$1"));
    String path = zipped ? Messages.text("handoff.inZip", inner, song.path()) : song.path();
    return Messages.text("handoff.savedIn", path, Phrases.daw(session));
  }

  /**
   * What must be said before the lists: what was not read, the DAW, and that there is nothing to
   * do.
   */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    SessionAudit audit = song.audit();
    Session session = audit.session();
    Integer rate = session.timing().sampleRate();
    Double tempo = session.timing().tempo();
    if (rate != null) {
      remarks.add(Messages.text("handoff.sampleRate", plain(rate / 1000.0)));
    }
    if (tempo != null) {
      remarks.add(Messages.text("handoff.tempo", plain(tempo)));
    }
    List<String> prints = furtherPrints();
    if (session.read() == ReadState.FAILED) {
      remarks.add(Messages.text("handoff.sendAgain"));
    } else if (session.read() != ReadState.COMPLETE) {
      remarks.add(Messages.text("handoff.fileCouldNot", String.join("; ", session.causes())));
    } else if (song.plugins().isEmpty() && prints.isEmpty()) {
      remarks.add(
          Messages.text(
              song.receiver() == null ? "handoff.usesNoThird" : "handoff.receivingComputerHas"));
    }
    if (audit.mediaRead() != MediaRead.COMPLETE && session.read() == ReadState.COMPLETE) {
      boolean partly = audit.mediaRead() == MediaRead.PARTIAL;
      remarks.add(Messages.text(partly ? "handoff.listAudioFiles" : "handoff.audioFilesNot"));
    }
    List<String> lost = session.needs().lostSettings();
    if (!lost.isEmpty()) {
      remarks.add(Messages.text("handoff.settingsLost", NameList.of(lost, filesNamed)));
    }
    remarks.addAll(prints);
    if (song.plugins().stream().anyMatch(one -> one.namesake() != null)) {
      remarks.add(Messages.text("handoff.namesakesNumbered"));
    }
    return remarks;
  }

  /** The remarks that ask for prints which no list names. */
  private List<String> furtherPrints() {
    List<String> remarks = new ArrayList<>();
    SessionAudit audit = song.audit();
    if (!audit.subprojects().isEmpty()) {
      List<String> names = audit.subprojects().stream().map(PathNames::last).toList();
      remarks.add(Messages.text("handoff.playsWhosePlugins", NameList.of(names, filesNamed)));
    }
    if (audit.concerns().contains(Concern.HOST_UNREAD)) {
      remarks.add(Messages.text("handoff.usesPluginHolds"));
    }
    DawCheck check = audit.dawCheck();
    String daw = audit.session().application();
    switch (song.receiver() == null ? DawCheck.Status.NOT_CHECKED : check.status()) {
      case OLDER ->
          remarks.add(
              Messages.text(
                  check.refuses()
                      ? "handoff.receivingComputerTrack"
                      : "handoff.receivingComputerOpen",
                  Phrases.version(requireNonNull(check.installed()).version())));
      case NOT_FOUND -> remarks.add(Messages.text("handoff.notFoundOn", daw));
      case NOT_ON_THIS_SYSTEM -> remarks.add(Messages.text("handoff.receivingComputerDoes", daw));
      case OK, NOT_CHECKED -> {}
    }
    return remarks;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  public List<Section<String>> sections() {
    List<Section<String>> sections = new ArrayList<>();
    trackSections().forEach(one -> sections.add(one.worded(TrackLine::text)));
    List<String> vendors = vendors();
    if (!vendors.isEmpty()) {
      sections.add(new Section<>(Messages.text("handoff.byVendor"), vendors));
    }
    fileSections().forEach(one -> sections.add(one.worded(FileLine::text)));
    return sections;
  }

  /** A track's effects stand with its instrument, since one print holds both. */
  public List<Section<TrackLine>> trackSections() {
    Set<Track> instruments = Collections.newSetFromMap(new IdentityHashMap<>());
    for (PluginOnTrack one : song.plugins()) {
      if (one.action() == Action.PRINT_AUDIO && one.track().name() != null) {
        instruments.add(one.track());
      }
    }
    Map<Action, List<PluginOnTrack>> byAction = new EnumMap<>(Action.class);
    for (PluginOnTrack one : song.plugins()) {
      boolean withInstrument =
          one.action() == Action.PRINT_OR_DRY && instruments.contains(one.track());
      Action action = withInstrument ? Action.PRINT_AUDIO : one.action();
      byAction.computeIfAbsent(action, key -> new ArrayList<>()).add(one);
    }
    return byAction.entrySet().stream()
        .map(own -> new Section<>(heading(own.getKey()), chains(own.getValue())))
        .toList();
  }

  /** The plugins in question with their formats, a line for each vendor. */
  private List<String> vendors() {
    Map<String, Set<String>> byVendor = new LinkedHashMap<>();
    for (UsedPlugin used : song.audit().plugins()) {
      PluginRef plugin = used.plugin();
      if (song.receiver() == null || used.match().status() != Status.INSTALLED) {
        byVendor
            .computeIfAbsent(Phrases.vendor(plugin.vendor()), vendor -> new LinkedHashSet<>())
            .add(Phrases.name(plugin) + " (" + plugin.format() + ")");
      }
    }
    return byVendor.entrySet().stream()
        .map(own -> own.getKey() + ": " + String.join(", ", own.getValue()))
        .toList();
  }

  public List<Section<FileLine>> fileSections() {
    Map<String, List<MediaFile>> collect = song.collect();
    List<MediaFile> missing = song.missing();
    List<String> packs = song.packs();
    return Stream.of(
            files("handoff.pleaseCollectFiles", folders(collect, MediaFile.Status.FOUND)),
            files("handoff.filesHaveMoved", folders(collect, MediaFile.Status.MOVED)),
            files(
                "handoff.filesNotFound",
                missing.isEmpty() ? List.of() : List.of(line(null, missing))),
            files(
                "handoff.factoryContentPlays",
                packs.isEmpty() ? List.of() : List.of(FileLine.of(packs))))
        .filter(section -> !section.lines().isEmpty())
        .toList();
  }

  private static Section<FileLine> files(String headingKey, List<FileLine> lines) {
    return new Section<>(Messages.text(headingKey), lines);
  }

  /** A line for each folder that holds files to collect of this status. */
  private List<FileLine> folders(Map<String, List<MediaFile>> collect, MediaFile.Status status) {
    List<FileLine> lines = new ArrayList<>();
    collect.forEach(
        (folder, all) -> {
          List<MediaFile> files = all.stream().filter(file -> file.status() == status).toList();
          if (!files.isEmpty()) {
            lines.add(line(folder, files));
          }
        });
    int more = lines.size() - FOLDERS_NAMED;
    if (more > 0) {
      lines.subList(FOLDERS_NAMED, lines.size()).clear();
      lines.add(FileLine.of(List.of(Messages.plural("handoff.moreFolders", more))));
    }
    return lines;
  }

  /** Tracks with the same chain share a line. All unnamed tracks share one too. */
  private List<TrackLine> chains(List<PluginOnTrack> own) {
    IdentityHashMap<Track, List<String>> chains = new IdentityHashMap<>();
    List<TrackLine> lines = new ArrayList<>();
    List<String> unnamed = new ArrayList<>();
    for (PluginOnTrack one : own) {
      String track = one.track().name();
      List<String> chain =
          track == null ? unnamed : chains.computeIfAbsent(one.track(), key -> new ArrayList<>());
      if (chain.isEmpty()) {
        boolean inARow = track != null && one.instance().stage() != PluginInstance.Stage.CLIP;
        lines.add(new TrackLine(List.of(one.trackLabel()), chain, inARow));
      }
      if (track != null || !chain.contains(name(one))) {
        chain.add(name(one));
      }
    }
    return TrackLine.merged(lines);
  }

  private String name(PluginOnTrack onTrack) {
    String content = onTrack.instance().content();
    boolean unsure =
        song.receiver() != null && onTrack.used().match().status().group() == Status.Group.CHECK;
    String name = onTrack.used().plugin().name();
    name = content == null ? name : Messages.text("handoff.withContent", name, content);
    String host = onTrack.instance().hostedBy();
    name = host == null ? name : Messages.text("handoff.inside", name, host);
    return unsure ? Messages.text("handoff.mayThere", name) : name;
  }

  private FileLine line(@Nullable String folder, List<MediaFile> files) {
    return new FileLine(
        folder,
        files.stream().limit(filesNamed).map(file -> file.ref().name()).toList(),
        Math.max(0, files.size() - filesNamed),
        folder == null ? null : Phrases.size(files.stream().mapToLong(MediaFile::size).sum()));
  }

  public void addTo(Document document) {
    document.heading(2, title());
    document.bullets(remarks());
    for (Section<String> section : sections()) {
      document.paragraph(section.heading() + ":");
      document.bullets(section.lines());
    }
  }

  /** The message as plain text, ready to paste. */
  public String text() {
    List<String> lines = new ArrayList<>(List.of(title()));
    lines.addAll(remarks());
    for (Section<String> section : sections()) {
      lines.add("");
      lines.add(section.heading() + ":");
      section.lines().forEach(line -> lines.add("- " + line));
    }
    return lines.stream()
        .map(line -> Visible.of(song.homes().apply(line)) + "\n")
        .collect(joining());
  }

  private static String heading(Action action) {
    return switch (action) {
      case PRINT_AUDIO -> Messages.text("handoff.pleasePrintInstrument");
      case PRINT_OR_DRY -> Messages.text("handoff.pleasePrintTracks");
      case FROZEN -> Messages.text("handoff.frozenAlreadyJust");
      case BYPASSED -> Messages.text("handoff.switchedOffNo");
      case METER -> Messages.text("handoff.metersDoNot");
    };
  }
}
