package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNullElse;
import static org.plugininventory.internal.base.Messages.text;

import org.plugininventory.audit.ContentNeed;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.report.view.Label.Tone;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.MediaUse;

/** What was found for a session's file, in a musician's words. */
public final class MediaPhrases {

  private MediaPhrases() {}

  /** The finding alone, for a table's cell. */
  public static String state(Finding finding) {
    return switch (finding) {
      case FOUND -> text("audio.there");
      case ELSEWHERE -> text("audio.inAnotherFolder");
      case SPELT_DIFFERENTLY -> text("audio.speltWithOther");
      case GONE -> text("audio.missing");
      case EMPTY -> text("audio.empty");
      case DAMAGED -> text("audio.damagedOrCut");
      case CHANGED -> text("audio.notWhenSong");
      case STAND_IN -> text("audio.standIn");
      case NAME_COLLIDES -> text("audio.namedLikeAnother");
      case NAME_NOT_ALLOWED -> text("audio.namedInWay");
      case CONTENTS_UNREAD -> text("audio.thereButCould");
      case HOSTS_PLUGINS -> text("audio.thereButMay");
      case ONLINE_ONLY -> text("audio.inCloudOnly");
      case UNREADABLE -> text("audio.notReadable");
      case DRIVE_NOT_CONNECTED -> text("audio.onDriveNot");
      case WINDOWS_DRIVE -> text("audio.atWindowsPath");
      case UNIX_DRIVE -> text("audio.atUnixPath");
      case ON_NETWORK -> text("audio.onNetworkDrive");
      case DRIVE_NOT_ANSWERING -> text("audio.onDriveDoes");
      case IN_PACK -> text("audio.inPackNot");
    };
  }

  public static Label label(MediaFile file) {
    if (!file.used()) {
      return new Label("pool", text("audio.notPlayed"), Tone.UNSURE, "");
    }
    String text =
        switch (file.finding()) {
          case FOUND -> file.outside() ? text("audio.outsideProject") : text("audio.found");
          case ELSEWHERE -> text("audio.moved");
          case SPELT_DIFFERENTLY -> text("audio.speltDifferently");
          case GONE -> text("audio.missingLabel");
          case EMPTY -> text("audio.emptyLabel");
          case DAMAGED -> text("audio.damaged");
          case CHANGED -> text("audio.changed");
          case STAND_IN -> text("audio.standInLabel");
          case NAME_COLLIDES, NAME_NOT_ALLOWED -> text("audio.needsAnotherName");
          case CONTENTS_UNREAD, HOSTS_PLUGINS -> text("audio.contentsNotChecked");
          case ONLINE_ONLY -> text("audio.inTheCloudOnly");
          case UNREADABLE -> text("audio.notReadableLabel");
          case DRIVE_NOT_CONNECTED -> text("audio.notConnected");
          case WINDOWS_DRIVE -> text("audio.windowsPath");
          case UNIX_DRIVE -> text("audio.unixPath");
          case ON_NETWORK, DRIVE_NOT_ANSWERING, IN_PACK -> text("audio.notChecked");
        };
    Tone tone =
        switch (file.status()) {
          case FOUND -> file.outside() || file.finding() != Finding.FOUND ? Tone.WARN : Tone.GOOD;
          case MOVED -> Tone.WARN;
          case MISSING -> Tone.BAD;
          case NOT_CHECKED -> Tone.UNSURE;
        };
    return new Label(file.status().key(), text, tone, "");
  }

  /** Why a drive could not be looked at. */
  static String drive(Finding finding) {
    return switch (finding) {
      case ON_NETWORK -> text("audio.networkDriveNever");
      case DRIVE_NOT_ANSWERING -> text("audio.didNotAnswer");
      case WINDOWS_DRIVE -> text("audio.windowsPathClause");
      case UNIX_DRIVE -> text("audio.unixPathClause");
      default -> text("audio.notConnectedClause");
    };
  }

  static String library(ContentNeed need) {
    return switch (need.state()) {
      case NOT_FOUND -> text("audio.libraryNotFound", need.plugin());
      case NOT_LOOKED_FOR -> text("audio.libraryNotLookedFor", need.plugin());
      case UNSEEN -> "";
      case INSTALLED -> text("audio.libraryInstalled", need.plugin());
      case VOUCHED -> text("audio.libraryVouched");
    };
  }

  /** The files that may be a missing one. */
  static String candidates(MediaFile file, String scanned, int named) {
    return NameList.of(
        file.candidates().stream().map(one -> shortened(one.path(), scanned)).toList(), named);
  }

  static String pack(MediaFile file) {
    return requireNonNullElse(file.ref().pack(), text("audio.factoryContent"));
  }

  /** "Fontbox on Lead"; empty for a file that the DAW itself plays. */
  static String loader(MediaFile file, int tracksNamed) {
    MediaUse use = file.ref().use();
    String plugin = use.loadedBy();
    if (plugin == null) {
      return "";
    }
    return use.tracks().isEmpty()
        ? plugin
        : text("audio.pluginOnTrack", plugin, NameList.of(use.tracks(), tracksNamed));
  }

  /** A folder inside the scanned one is named as sessions are: from there. */
  static String shortened(String folder, String scanned) {
    boolean inside =
        folder.length() > scanned.length() + 1
            && folder.startsWith(scanned)
            && "/\\".indexOf(folder.charAt(scanned.length())) >= 0;
    return inside ? folder.substring(scanned.length() + 1) : folder;
  }
}
