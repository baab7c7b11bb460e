package org.plugininventory.internal.report.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.plugininventory.audit.Use;
import org.plugininventory.internal.diff.Difference;
import org.plugininventory.internal.report.view.FileUses;
import org.plugininventory.internal.report.view.Lookup;
import org.plugininventory.model.Session;

/** The answers of {@code diff} and {@code where} for scripts. */
public final class AnswerJson {
  private AnswerJson() {}

  /** One difference, or with {@code byComputer} several machines against one baseline. */
  public static void write(List<Difference> differences, boolean byComputer, OutputStream stream)
      throws IOException {
    Json json = new Json(stream);
    if (byComputer) {
      json.field("baseline", differences.get(0).before().machine().name());
      json.objects("computers", differences, one -> computer(json, one));
    } else {
      difference(json, differences.get(0));
    }
    json.finish();
  }

  private static void computer(Json json, Difference difference) throws IOException {
    json.field("name", difference.after().machine().name());
    json.field("scannedAt", difference.after().machine().scannedAt());
    difference(json, difference);
  }

  private static void difference(Json json, Difference difference) throws IOException {
    MachineJson machine = new MachineJson(json, path -> path);
    json.objects("added", difference.added(), machine::sized);
    json.objects("gone", difference.gone(), machine::sized);
    json.objects(
        "changed",
        difference.changed(),
        change -> {
          json.texts("aspects", change.aspects(), Difference.Aspect::key);
          json.field("older", change.older());
          json.object("old", change.before(), machine::sized);
          json.object("new", change.after(), machine::sized);
        });
    json.objects(
        "sessions",
        difference.sessions(),
        change -> {
          json.field("path", change.path());
          json.field("old", change.before());
          json.field("new", change.after());
          json.texts("lostFiles", change.lostFiles());
        });
    json.field("oldScannedAt", difference.before().machine().scannedAt());
    json.field("newScannedAt", difference.after().machine().scannedAt());
    json.field("dawsCompared", difference.comparesDaws());
    json.objects(
        "daws",
        difference.daws(),
        change -> {
          json.field("older", change.older());
          json.object("old", change.before(), machine::daw);
          json.object("new", change.after(), machine::daw);
        });
  }

  public static void write(Lookup lookup, OutputStream stream) throws IOException {
    Json json = new Json(stream);
    json.field("text", lookup.text());
    json.objects(
        "plugins",
        lookup.plugins(),
        plugin -> {
          json.plugin(plugin.plugin());
          json.objects("sessions", plugin.uses(), use -> use(json, use));
        });
    json.objects(
        "files",
        lookup.files(),
        file -> {
          json.field("name", file.name());
          json.field("path", file.place());
          json.objects("sessions", file.uses(), use -> use(json, use));
        });
    json.texts("notes", lookup.notes());
    json.objects("problems", lookup.unread(), json::problem);
    json.finish();
  }

  private static void session(Json json, Session session) throws IOException {
    json.field("path", session.path());
    json.field("daw", session.daw());
    json.field("kind", session.kind());
    json.field("backup", session.backup());
    json.field("versionOf", session.versionOf());
  }

  private static void use(Json json, FileUses.InSession use) throws IOException {
    session(json, use.session());
    json.field("status", use.file().status());
    json.field("role", use.file().ref().role());
    json.field("statedPath", use.file().ref().path());
    json.field("loadedBy", use.file().ref().use().loadedBy());
    json.texts("tracks", use.tracks());
  }

  private static void use(Json json, Use use) throws IOException {
    session(json, use.session());
    json.field("status", use.plugin().match().status());
    json.field("instances", use.plugin().instances().size());
    json.field("bypassed", use.plugin().bypassed());
    json.texts("tracks", use.plugin().tracks());
  }
}
