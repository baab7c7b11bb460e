package org.plugininventory.internal.cli.app;

import static java.util.Comparator.comparingLong;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.cli.job.SpaceJob;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.html.Markup;
import org.plugininventory.internal.report.html.SpaceHtml;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.SpacePhrases;
import org.plugininventory.internal.report.view.SpaceView;
import org.plugininventory.internal.transfer.plan.ExtraKind;
import org.plugininventory.internal.transfer.plan.SetAsidePlan;
import org.plugininventory.internal.transfer.space.Account;
import org.plugininventory.internal.transfer.space.Space;
import org.plugininventory.model.SampleLibrary;

/** The answer of "Free up space": the picture, and the list of what can be set aside. */
final class SpacePages {
  private static final int FILES_SHOWN = 2000;

  record Page(
      ResultFrame result,
      SpaceView view,
      Markup picture,
      List<String> caveats,
      List<Plugin> plugins,
      List<Spare> kinds) {}

  record Plugin(Form.Text name, String size, List<SetAsidePlan.Move> moves) {}

  /** The largest spare files of one kind, and how many more there are. */
  record Spare(ExtraKind key, String label, String size, List<Account.Sized> files, int more) {}

  /** Only the last answer is kept, since it holds every file of the folders. */
  private record Measured(Check check, SpaceView view) {}

  private final Environment environment;
  private final Settings settings;
  private @Nullable Measured last;

  SpacePages(Environment environment, Settings settings) {
    this.environment = environment;
    this.settings = settings;
  }

  /** What a check's page shows. Once found, the duplicates stay with it. */
  synchronized SpaceView view(Check check, boolean findsDuplicates) throws AuditException {
    if (check.choices.job() != Job.SPACE) {
      throw Refusal.notFound();
    }
    Audit audit = check.audited().audit();
    SpaceView known = last != null && last.check.id.equals(check.id) ? last.view : null;
    if (known != null && (known.duplicates() != null || !findsDuplicates)) {
      return known;
    }
    last = null;
    Space space =
        known != null
            ? known.space()
            : SpaceJob.measure(check.audited(), check.choices.folders(), false, environment);
    List<SampleLibrary> libraries =
        known != null
            ? known.libraries()
            : SpaceJob.libraries(
                audit, check.choices.computer().machine(settings.lists), environment);
    SpaceView view = SpaceJob.of(audit, space, libraries, findsDuplicates, environment).view();
    last = new Measured(check, view);
    return view;
  }

  Response show(Check check, ResultFrame frame) throws IOException, AuditException {
    SpaceView view = view(check, false);
    List<String> caveats = Explanations.caveats(view.plugins().audit().cleanup());
    List<Plugin> plugins = view.unusedPlugins().stream().map(SpacePages::plugin).toList();
    List<Spare> kinds =
        ExtraKind.OF_PROJECTS.stream()
            .filter(kind -> !view.space().spare(kind).isEmpty())
            .map(kind -> spare(view, kind))
            .toList();
    return Pages.page(
        "space", new Page(frame, view, SpaceHtml.picture(view), caveats, plugins, kinds));
  }

  Response findDuplicates(Check check) throws AuditException {
    view(check, true);
    return ResultPages.redirectTo(check, "#duplicates");
  }

  /** Keeps every format of the product. */
  void keep(Check check, String name) throws IOException {
    List<String> plugins =
        check.audited().audit().cleanup().products().stream()
            .filter(product -> product.name().equals(name))
            .flatMap(product -> product.files().stream())
            .map(file -> file.first().name())
            .distinct()
            .toList();
    if (plugins.isEmpty()) {
      throw Refusal.badRequest();
    }
    for (String plugin : plugins) {
      settings.decisions.keep(plugin);
    }
  }

  private static Plugin plugin(SetAsidePlan.Group one) {
    String size = SpacePhrases.files(one.moves().size(), one.bytes());
    return new Plugin(new Form.Text(one.name()), size, one.moves());
  }

  private static Spare spare(SpaceView view, ExtraKind kind) {
    List<Space.Spare> all = view.space().spare(kind);
    List<Account.Sized> largest =
        all.stream()
            .sorted(comparingLong(Space.Spare::bytes).reversed())
            .limit(FILES_SHOWN)
            .map(file -> new Account.Sized(view.space().tree().shown(file.path()), file.bytes()))
            .toList();
    return new Spare(
        kind, SpacePhrases.extra(kind), view.spare(kind), largest, all.size() - largest.size());
  }
}
