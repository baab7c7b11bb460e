package org.plugininventory.internal.snapshot;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Tier;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.diff.SessionState;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.SessionKind;

/** Checks the entries of a report's {@code sessions}, and takes what {@code diff} compares. */
final class StoredSessions {

  /** The fields that are read, of a session and of its plugins and media. */
  static final Set<String> FIELDS =
      Set.of(
          "path",
          "verdict",
          "outcome",
          "daw",
          "kind",
          "backup",
          "read",
          "plugins",
          "format",
          "id",
          "name",
          "status",
          "vendor",
          "instances",
          "tier",
          "reason",
          "mediaRead",
          "media",
          "role");

  private StoredSessions() {}

  static void check(JsonValue session, Map<String, SessionState> states) {
    String path = session.required("path").text();
    Verdict verdict = session.required("verdict").keyed(Verdict.values());
    if (path != null && verdict != null) {
      Verdict outcome = session.optional("outcome").keyed(Verdict.values());
      states.put(
          path, new SessionState(requireNonNullElse(outcome, verdict), missingFiles(session)));
    }
    session.required("daw").text();
    session.required("kind").keyed(SessionKind.values());
    session.required("backup").isTrue();
    session.required("read").keyed(ReadState.values());
    for (JsonValue plugin : session.required("plugins").objects().toList()) {
      StoredPlugins.id(
          PluginFormat.named(plugin.required("format").textOrEmpty()), plugin.optional("id"));
      plugin.required("name").text();
      plugin.required("status").keyed(Status.values());
      plugin.optional("vendor").text();
      plugin.optional("instances").count();
      plugin.optional("tier").keyed(Tier.values());
      plugin.optional("reason").text();
    }
  }

  private static @Nullable List<String> missingFiles(JsonValue session) {
    MediaRead read = session.optional("mediaRead").keyed(MediaRead.values());
    if (read == null || read == MediaRead.NOT_READ) {
      return null;
    }
    return session.optional("media").items().stream()
        .filter(
            file ->
                MediaRef.Role.USED.key().equals(file.optional("role").text())
                    && MediaFile.Status.MISSING.key().equals(file.optional("status").text()))
        .map(file -> file.optional("name").textOrEmpty())
        .toList();
  }
}
