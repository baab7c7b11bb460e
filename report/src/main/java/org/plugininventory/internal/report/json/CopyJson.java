package org.plugininventory.internal.report.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.plan.ReadBack;
import org.plugininventory.internal.transfer.write.Collected;
import org.plugininventory.internal.transfer.write.Collector;
import org.plugininventory.internal.transfer.write.Relinked;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;

/** What collect and relink planned and did, for scripts. */
public final class CopyJson {
  private CopyJson() {}

  public static void write(Collected result, OutputStream stream) throws IOException {
    CopyPlan plan = result.plan();
    Collector.Written written = result.written();
    ReadBack copy = result.readBack();
    List<ReadBack.Need> planned =
        result.lacks().stream()
            .filter(lack -> copy == null || !lack.file().ref().use().suspected())
            .map(lack -> new ReadBack.Need(lack.session(), lack.file()))
            .toList();
    Json json = new Json(stream);
    json.field("target", result.target());
    json.field("dryRun", written == null);
    json.field("finished", copy != null);
    json.field("complete", result.isWhole());
    json.field("files", plan.fileCount());
    json.field("bytes", plan.bytes());
    json.field("free", result.free());
    json.objects(
        "projects",
        plan.projects(),
        project -> {
          json.field("source", project.source());
          json.field("folder", project.folder());
          json.field("files", project.fileCount());
          json.field("bytes", project.bytes());
          json.texts("sessions", project.sessions(), one -> one.session().path());
          json.texts("rewritten", project.rewrites(), rewrite -> rewrite.copy().target());
          json.texts("packs", project.packs());
        });
    needs(
        json,
        "missing",
        copy != null && copy.lacking().size() >= planned.size() ? copy.lacking() : planned);
    json.objects(
        "toPoint",
        result.pointers(),
        pointer -> pointer(json, pointer.session(), pointer.file(), pointer.target()));
    settingsLost(json, result.settingsLost());
    json.texts("notInCopy", result.unseen(), Session::path);
    List<Problem> problems = new ArrayList<>(copy == null ? plan.unread() : copy.unread());
    if (written != null) {
      problems.addAll(written.notRewritten());
      problems.addAll(written.failed());
    }
    json.objects("problems", problems, json::problem);
    json.finish();
  }

  public static void write(Relinked result, OutputStream stream) throws IOException {
    Json json = new Json(stream);
    json.field("dryRun", result.dryRun());
    json.field("complete", result.isWhole());
    json.objects(
        "relinked",
        result.repairs(),
        repair -> {
          json.field("session", repair.song().session().path());
          json.field("copy", repair.target());
          json.field("files", repair.places().size());
        });
    json.objects(
        "skipped",
        result.plan().skipped(),
        skipped -> {
          json.field("session", skipped.song().session().path());
          json.field("why", skipped.why());
          json.field("copy", skipped.copy());
        });
    needs(json, "missing", result.readBack().lacking());
    settingsLost(json, result.readBack().settingsLost());
    json.objects(
        "toPoint",
        result.toPoint(),
        need -> pointer(json, need.session(), need.file().ref(), need.file().foundAt()));
    json.objects(
        "problems",
        Stream.concat(result.failures().stream(), result.readBack().unread().stream()).toList(),
        json::problem);
    json.finish();
  }

  private static void needs(Json json, String name, List<ReadBack.Need> needs) throws IOException {
    json.objects(
        name,
        needs,
        need -> {
          json.field("session", need.session().path());
          new MediaJson(json).file(need.file());
        });
  }

  private static void settingsLost(Json json, List<Session> sessions) throws IOException {
    json.objects(
        "settingsLost",
        sessions,
        session -> {
          json.field("session", session.path());
          json.texts("plugins", session.needs().lostSettings());
        });
  }

  private static void pointer(Json json, Session session, MediaRef file, @Nullable String place)
      throws IOException {
    json.field("session", session.path());
    json.field("path", file.path());
    json.field("loadedBy", file.use().loadedBy());
    json.texts("tracks", file.use().tracks());
    json.field("to", place);
  }
}
