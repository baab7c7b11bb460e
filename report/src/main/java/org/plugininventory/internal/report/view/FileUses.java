package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.Session;

/**
 * One file, and the sessions that name it.
 *
 * @param place where it lies or, if it was not found, where the sessions expect it
 */
public record FileUses(String place, List<InSession> uses) {
  /** The file as one session names it. */
  public record InSession(Session session, MediaFile file) {
    public List<String> tracks() {
      return file.ref().use().tracks();
    }
  }

  /** The chosen files of all sessions, in the order of their places. */
  static List<FileUses> of(Audit audit, BiPredicate<Session, MediaFile> chosen) {
    Map<String, FileUses> byPlace = new TreeMap<>();
    for (SessionAudit one : audit.sessions()) {
      for (MediaFile file : one.media()) {
        if (chosen.test(one.session(), file)) {
          String place = requireNonNullElse(file.foundAt(), file.ref().path());
          byPlace
              .computeIfAbsent(place, key -> new FileUses(place, new ArrayList<>()))
              .uses
              .add(new InSession(one.session(), file));
        }
      }
    }
    return List.copyOf(byPlace.values());
  }

  public String name() {
    return uses.get(0).file().ref().name();
  }
}
