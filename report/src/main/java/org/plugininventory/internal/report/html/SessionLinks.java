package org.plugininventory.internal.report.html;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.report.view.Folded;
import org.plugininventory.model.Session;

/** Names sessions and gives each the number that links lead to. */
final class SessionLinks {
  private static final int FEW = 3;

  /** A link to a session's page. {@code kind} is null for a song. */
  record Link(int number, String name, @Nullable String kind, @Nullable String folder) {}

  /** Links to the first few sessions, how many more there are, and their numbers in base 36. */
  record Few(List<Link> first, int more, String rest) {}

  private final IdentityHashMap<Session, Integer> numbers = new IdentityHashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  SessionLinks(Audit audit) {
    List<SessionAudit> sessions = audit.sessions();
    for (int number = 0; number < sessions.size(); number++) {
      Session session = sessions.get(number).session();
      numbers.put(session, number);
      namesakes.merge(fileName(session), 1, Integer::sum);
    }
  }

  /** The link in a table's first column, with the name above its folder. */
  public Link cell(Session session) {
    int nameStart = nameStart(session.path());
    return link(
        session,
        fileName(session),
        nameStart == 0 ? null : session.path().substring(0, nameStart),
        0);
  }

  /** The links in a sentence: the first few, with songs first, and how many more there are. */
  public Few few(List<Session> all) {
    List<Folded<Session>> songs = Folded.songsFirst(all);
    // Lists of five or more name only two songs, which keeps a large report small.
    int shown = songs.size() <= FEW + 1 ? songs.size() : FEW - 1;
    return new Few(
        songs.subList(0, shown).stream()
            .map(song -> link(song.first(), shortName(song.first()), null, song.older().size()))
            .toList(),
        songs.size() - shown,
        packed(songs.stream().skip(shown).map(Folded::first).toList()));
  }

  /** The sessions' numbers, as more.js reads them. */
  public String packed(List<Session> sessions) {
    return sessions.stream()
        .map(session -> Integer.toString(Objects.requireNonNull(numbers.get(session)), 36))
        .collect(joining(","));
  }

  private Link link(Session session, String name, @Nullable String folder, int older) {
    return new Link(
        Objects.requireNonNull(numbers.get(session)), name, Folded.remark(session, older), folder);
  }

  /** Two songs of one name are told apart by their paths. */
  private String shortName(Session session) {
    String name = fileName(session);
    return namesakes.getOrDefault(name, 0) > 1 ? session.path() : name;
  }

  private static String fileName(Session session) {
    return session.path().substring(nameStart(session.path()));
  }

  /** Where the name starts: at the last part with a dot, as in "A.logicx/Alternatives/001". */
  static int nameStart(String path) {
    int dot = path.lastIndexOf('.');
    return path.lastIndexOf('/', dot < 0 ? path.length() : dot) + 1;
  }
}
