package org.plugininventory.internal.report.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Breach;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.LicenceStep;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Removal;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Summary;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Unchecked;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.plan.ToDoStep;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.view.CleanupView;
import org.plugininventory.internal.report.view.DawPhrases;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.Hosts;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.ToDoRow;
import org.plugininventory.internal.report.view.ToDoView;
import org.plugininventory.internal.report.view.VendorStep;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.Session;

/** The whole audit for scripts. It has no timestamp, so equal audits give equal files. */
public record JsonReport(Json json, MachineJson machine) {

  public static void write(ReportView view, Destination to) throws IOException {
    Json json = new Json(to.stream());
    new JsonReport(json, new MachineJson(json, path -> path)).report(view);
    json.finish();
  }

  private void report(ReportView view) throws IOException {
    Audit audit = view.audit();
    json.field("folder", audit.folder());
    json.field("notChecked", view.notChecked());
    json.field("failed", audit.failed());
    target(view);
    json.objects("sessions", audit.sessions(), this::session);
    json.objects("plugins", audit.plugins(), this::plugin);
    json.objects("installed", audit.installed(), this::installed);
    json.object("cleanup", view.cleanup(), this::cleanup);
    json.objects("problems", audit.problems(), json::problem);
    json.objects("otherMachines", view.otherTargets(), this::otherTarget);
  }

  private void target(ReportView view) throws IOException {
    Audit audit = view.audit();
    json.object("machine", audit.target(), machine::machine);
    json.field("headline", view.headline());
    json.object("summary", audit.summary(), this::summary);
    json.texts("notes", view.notes());
    json.texts("unchecked", audit.unchecked(), Unchecked::key);
    json.objects("licences", audit.licences(), this::licence);
    json.object("todo", view.toDo(), this::toDo);
    json.objects("dawPlan", audit.dawPlan(), step -> dawStep(step, audit.target()));
    json.object("mediaSummary", audit.media(), new MediaJson(json)::summary);
    json.objects("plan", audit.plan(), this::step);
    json.object("without", audit.removal(), this::removal);
    json.objects("breaches", audit.breaches(), this::breach);
  }

  private void toDo(ToDoView toDo) throws IOException {
    json.field("songs", toDo.list().songs());
    json.field("ready", toDo.list().ready());
    json.texts("before", toDo.before());
    json.objects("steps", toDo.rows(), this::toDoStep);
  }

  private void toDoStep(ToDoRow row) throws IOException {
    ToDoStep step = row.step();
    VendorStep vendor = row.vendor();
    json.field("kind", step.kind());
    json.field("subject", step.subject().isEmpty() ? null : step.subject());
    json.field("title", row.title());
    json.field("advice", row.how().isEmpty() ? null : row.how());
    json.field("url", vendor == null ? null : vendor.url());
    if (vendor == null) {
      json.texts("names", step.names());
    } else {
      json.texts("names", vendor.items(), item -> item.plugin().plugin().name());
    }
    json.texts("neededBy", step.sessions(), Session::path);
    json.texts("makesReady", step.makesReady(), Session::path);
    json.field("readyAfter", step.readyAfter());
  }

  private void licence(LicenceStep step) throws IOException {
    json.field("manager", step.manager());
    json.texts("vendors", step.vendors());
  }

  private void otherTarget(ReportView view) throws IOException {
    json.field("notChecked", view.notChecked());
    target(view);
    json.objects(
        "sessions",
        view.audit().sessions(),
        session -> {
          json.field("path", session.session().path());
          outcome(session);
          needs(session);
        });
  }

  private void outcome(SessionAudit audit) throws IOException {
    json.field("verdict", audit.verdict());
    json.field("outcome", audit.outcome());
    json.field("mediaRead", audit.mediaRead());
  }

  private void summary(Summary summary) throws IOException {
    json.field("songs", summary.songs());
    json.field("ready", summary.ready());
    json.field("check", summary.check());
    json.field("unknown", summary.unknown());
    json.field("blocked", summary.blocked());
    json.field("backups", summary.backups());
    json.field("others", summary.others());
    json.field("leftOut", summary.leftOut());
    json.object("outcomes", summary.outcomes(), this::outcomes);
  }

  private void outcomes(Summary.Outcomes outcomes) throws IOException {
    json.field("ready", outcomes.ready());
    json.field("check", outcomes.check());
    json.field("unknown", outcomes.unknown());
    json.field("blocked", outcomes.blocked());
  }

  private void session(SessionAudit audit) throws IOException {
    Session session = audit.session();
    json.field("path", session.path());
    json.field("project", session.project());
    json.field("versionOf", session.versionOf());
    json.field("leftOut", session.leftOut());
    json.field("daw", session.daw());
    json.field("application", session.application());
    json.field("dawVersion", session.dawVersion());
    json.field("savedAt", session.savedAt());
    json.field("kind", session.kind());
    json.field("backup", session.backup());
    json.field("read", session.read());
    outcome(audit);
    json.field("dateSource", session.dateSource());
    json.fieldIfAny("ignored", audit.ignored());
    needs(audit);
  }

  /** What the session needs to open on one target. */
  private void needs(SessionAudit audit) throws IOException {
    json.texts("concerns", audit.concerns(), Concern::key);
    json.object("dawCheck", audit.dawCheck(), this::dawCheck);
    json.objects("plugins", audit.plugins(), this::used);
    json.objects("media", audit.media(), new MediaJson(json)::file);
  }

  private void dawCheck(DawCheck check) throws IOException {
    json.field("status", check.status());
    json.field("basis", check.basis());
    json.field("blocks", check.blocks());
    json.object("installed", check.installed(), machine::daw);
  }

  private void dawStep(DawStep step, Target target) throws IOException {
    json.field("daw", step.daw());
    json.field("application", step.application());
    json.field("version", step.version());
    dawCheck(step.check());
    json.field("advice", DawPhrases.advice(step, target));
    json.field("url", null);
    json.texts("songs", step.songs(), Session::path);
  }

  private void used(UsedPlugin used) throws IOException {
    json.plugin(used.plugin());
    json.field("instances", used.instances().size());
    json.field("bypassed", used.bypassed());
    json.texts("tracks", used.tracks());
    json.field("hostedBy", used.hostedBy());
    json.texts("content", Hosts.content(used));
    match(used.match(), used.ignored());
  }

  private void match(Match match, @Nullable String ignored) throws IOException {
    json.field("status", match.status());
    json.field("tier", match.tier());
    json.field("reason", match.reason());
    json.field("bridged", match.bridged());
    json.fieldIfAny("ignored", ignored);
    json.object("match", match.installed(), machine::reference);
  }

  private void plugin(PluginAudit plugin) throws IOException {
    json.plugin(plugin.plugin());
    json.field("songCount", plugin.songs().size());
    json.field("sessionCount", plugin.uses().size());
    json.field("lastUsed", plugin.lastUsed());
    match(plugin.match(), plugin.ignored());
  }

  private void installed(InstalledAudit installed) throws IOException {
    machine.installed(installed.plugin());
    json.field("usage", installed.usage());
    json.fieldIfAny("usageNote", Explanations.usage(installed));
    json.field("duplicate", installed.duplicate());
    json.fieldIfAny("kept", installed.kept());
    json.fieldIfAny("cannotLoad", installed.cannotLoad());
  }

  private void step(PlanStep step) throws IOException {
    json.field("vendor", step.vendor());
    json.objects("plugins", step.items(), this::item);
    json.texts("unblocks", step.unblocks(), Session::path);
    json.field("readyAfter", step.readyAfter());
    json.field("openAfter", step.openAfter());
    json.field("url", step.shop().url());
    json.field("installer", step.shop().installer());
    json.field("licenceManager", step.shop().licenceManager());
  }

  private void item(PlanStep.Item item) throws IOException {
    json.plugin(item.plugin().plugin());
    json.field("status", item.match().status());
    json.fieldIfAny("variant", item.variant());
    json.field("advice", Explanations.advice(item));
    json.field("installable", item.installable());
    json.field("changesSound", item.changesSound());
    json.field("free", item.free());
    json.texts("laterGenerations", item.laterGenerations());
    json.field("lastUsed", item.plugin().lastUsed());
    json.fieldIfAny("ignored", item.plugin().ignored());
    json.texts("blocks", item.blocks(), Session::path);
    json.texts("onlyBypassedIn", item.onlyBypassedIn(), Session::path);
  }

  private void cleanup(CleanupView cleanup) throws IOException {
    json.field("unusedSize", cleanup.unusedBytes());
    json.objects("unused", cleanup.unused(), this::unused);
    json.objects(
        "left",
        cleanup.left(),
        left -> {
          unused(left.file());
          json.field("reason", left.reason());
        });
    json.objects(
        "products",
        cleanup.products(),
        product -> {
          json.field("name", product.name());
          json.field("vendor", product.vendor());
          json.field("size", product.bytes());
          json.objects("files", product.files(), this::unused);
        });
    json.objects(
        "duplicates",
        cleanup.cleanup().duplicates(),
        copies -> json.objects("copies", copies, machine::sized));
    json.texts("caveats", cleanup.caveats());
  }

  private void unused(Cleanup.Item item) throws IOException {
    json.field("path", item.first().path());
    json.field("format", item.first().formatName());
    json.field("size", item.first().size());
    json.texts("names", item.plugins(), InstalledPlugin::name);
    json.texts("usedAs", item.usedAs(), PluginFormat::name);
  }

  private void removal(Removal removal) throws IOException {
    json.texts("texts", removal.texts());
    json.objects("removed", removal.removed(), machine::reference);
    json.texts("breaks", removal.breaks(), Session::path);
    json.objects(
        "losses",
        removal.losses(),
        loss -> {
          json.field("path", loss.session().path());
          json.field("effect", loss.effect());
          json.objects(
              "plugins",
              loss.plugins(),
              used -> {
                json.plugin(used.plugin());
                json.texts("tracks", used.tracks());
              });
        });
    json.objects(
        "lost",
        removal.lost(),
        lost -> {
          json.plugin(lost.plugin());
          json.texts("songs", lost.songs(), Session::path);
          json.objects("similar", lost.similar(), machine::reference);
        });
    json.objects(
        "keep",
        removal.keep(),
        keep -> {
          json.objects("plugins", keep.plugins(), json::plugin);
          json.texts("saves", keep.saves(), Session::path);
        });
    json.objects("missingAlready", removal.missingAlready(), json::plugin);
  }

  private void breach(Breach breach) throws IOException {
    json.field("level", breach.error() ? "error" : "warn");
    json.field("rule", breach.rule());
    json.field("message", Explanations.breach(breach).text());
  }
}
