package org.plugininventory.internal.cli.app;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.job.SnapshotJob;
import org.plugininventory.internal.cli.prompt.TypedPaths;
import org.plugininventory.internal.cli.prompt.UsualFolders;
import org.plugininventory.internal.cli.prompt.WhatIf;
import org.plugininventory.internal.installed.MachineId;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.snapshot.StoredFile;

/** The page on which a job's folders and computer are chosen, and what its buttons do. */
record JobForm(Environment environment, Settings settings, Checks checks) {
  /** A folder that can be ticked. Only one that the user has added can be taken off the list. */
  record Offer(Path path, Folders.Place place, boolean ticked, boolean added) {
    /** The disk is asked only where the page shows this, since a network drive may not answer. */
    public boolean there() {
      return Files.exists(path);
    }
  }

  /** Another computer's list. {@code file} is null if the computer has that name too. */
  record OpenedList(
      String name, String key, String title, @Nullable String file, @Nullable Instant date) {}

  record Page(
      JobChoices choices,
      @Nullable String problem,
      String focus,
      List<Offer> folders,
      List<Offer> searchPlaces,
      List<OpenedList> lists,
      List<WhatIf> whatIfs,
      int listLimit) {}

  Response show(Form query) throws IOException {
    Optional<Check> result =
        checks.find(query).filter(check -> check.choices.job() == Job.of(query));
    if (result.isPresent()) {
      return backTo(result.get().choices);
    }
    JobChoices choices = choices(Job.of(query));

    return Pages.page(
        "job",
        new Page(
            choices,
            query.get("problem").isEmpty() ? null : problem(choices),
            query.get("focus"),
            offers(usual(choices.job()), choices.list()),
            offers(new Folders(environment).drives(), settings.searchPlaces()),
            settings.lists.names().stream().map(this::list).toList(),
            List.of(WhatIf.values()),
            Limits.BYTES_IN_MEMORY));
  }

  private List<Offer> offers(List<Path> usual, FolderList list) {
    List<Offer> offers = new ArrayList<>();
    for (Path path : FolderList.union(FolderList.union(usual, list.added()), list.ticked())) {
      Folders.Place place = new Folders(environment).place(path);
      boolean ticked = list.ticked().contains(path);
      offers.add(new Offer(path, place, ticked, list.added().contains(path)));
    }
    return offers;
  }

  /**
   * "Change choices" leads back to a result's own choices, whatever another tab has chosen since.
   */
  private Response backTo(JobChoices earlier) throws IOException {
    settings.remember(earlier.with(choices(earlier.job()).list().ticking(earlier.folders()), ""));
    return Response.redirect("job?job=" + earlier.job().key());
  }

  private OpenedList list(String name) {
    Target target = StoredFile.read(settings.lists.file(name)).target();
    return new OpenedList(
        Form.encode(name),
        ComputerChoice.ofList(name).key(),
        Phrases.target(target),
        name.equals(target.machine().name()) ? null : name,
        target.machine().scannedAt());
  }

  /** Keeps what the form holds now, so that Reload and Back show it again. */
  JobChoices remember(Form form) throws IOException {
    JobChoices choices = choices(Job.of(form)).changedBy(form);
    settings.remember(choices);
    // A form that does not ask for the further places changes none.
    if (!form.get("asksSearch").isEmpty()) {
      FolderList places = settings.searchPlaces().ticking(form.paths("search"));
      settings.remember(places.plus(form.paths("pickedSearch")).minus(form.paths("dropSearch")));
    }
    return choices;
  }

  Response submit(Form form) throws IOException {
    JobChoices choices = remember(form);
    FolderList folders = choices.list();
    String typed = choices.typed();
    if (choices.job() == Job.HANDOFF && (form.has("picked") || !typed.isBlank())) {
      // A new session replaces the last one, which may be another client's.
      folders = folders.ticking(List.of());
    }
    folders = folders.plus(form.paths("picked"));
    Path found = typed.isBlank() ? null : TypedPaths.existing(typed.strip(), environment);
    choices =
        found == null
            ? choices.with(folders, typed)
            : choices.with(folders.plus(List.of(found)), "");
    for (String list : form.all("forget")) {
      settings.lists.forget(Form.decode(list));
    }
    choices = choices.withListsOf(settings.lists);
    settings.remember(choices);
    boolean start = !form.get("start").isEmpty();
    if (start && problem(choices) == null) {
      if (choices.job() == Job.HANDOFF) {
        settings.remember(choices.with(choices.list().ticking(List.of()), choices.typed()));
      }
      return ResultPages.redirectTo(
          checks.start(choices, Occasion.NONE, settings), "#" + choices.job().view());
    }
    String next = start || !choices.typed().isBlank() ? "problem=1" : "focus=" + focusAfter(form);
    return Response.redirect("job?job=" + choices.job().key() + "&" + next);
  }

  /** The id of the control that the user was at, since the page is loaded anew. */
  private static String focusAfter(Form form) {
    if (form.has("another")) {
      return "vendor";
    }
    if (form.has("pickedSearch") || form.has("dropSearch")) {
      return "browse-search";
    }
    return form.has("forget") ? "open-list" : form.get("typed").isBlank() ? "browse" : "typed";
  }

  /** Takes another computer's list, and chooses that computer. */
  Response upload(Request request) throws IOException {
    Form query = request.query();
    String name =
        settings.lists.add(query.get("name"), request.body(), MachineId.ofRunning(environment));
    settings.remember(choices(Job.of(query)).withComputer(ComputerChoice.ofList(name)));
    return Response.NOTHING;
  }

  /** The vendors of the installed plugins, one on each line. */
  Response vendors() throws AuditException {

    return Response.text(
        200,
        here().target().machine().plugins().stream()
            .map(plugin -> Vendors.named(plugin.vendor()))
            .filter(Objects::nonNull)
            .map(vendor -> Visible.of(vendor.name()))
            .distinct()
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .collect(joining("\n")));
  }

  /** Scans this computer's plugins and DAWs. */
  SnapshotJob here() throws AuditException {
    return SnapshotJob.of(ComputerChoice.HERE.machine(settings.lists), null, environment);
  }

  /** What keeps the job from starting. */
  private @Nullable String problem(JobChoices choices) {
    if (!choices.typed().isBlank()) {
      return Messages.text("app.noSuchFolder", choices.typed().strip());
    }
    if (choices.folders().isEmpty()) {
      return Messages.text(choices.job() == Job.HANDOFF ? "app.chooseSession" : "app.chooseFolder");
    }
    if (choices.job() == Job.VENDOR && choices.vendor().isBlank()) {
      return Messages.text("app.chooseVendor");
    }
    if (choices.computer().equals(ComputerChoice.UNCHOSEN)) {
      return Messages.text("app.chooseComputer");
    }
    return choices.folders().stream()
        .map(new Folders(environment)::problem)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private JobChoices choices(Job job) {
    return settings.of(job, usual(job)).withListsOf(settings.lists);
  }

  private List<Path> usual(Job job) {
    return job == Job.HANDOFF ? List.of() : UsualFolders.of(environment);
  }
}
