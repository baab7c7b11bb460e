package org.plugininventory.internal.pipeline;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.auditing.Auditor;
import org.plugininventory.internal.auditing.ContentNeeds;
import org.plugininventory.internal.auditing.FoundMedia;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.media.MediaSearch;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.policy.Policy;
import org.plugininventory.internal.scan.Readers;
import org.plugininventory.internal.scan.Scan;
import org.plugininventory.internal.scan.SessionScanner;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.internal.versions.SongVersions;
import org.plugininventory.model.Library;
import org.plugininventory.model.Os;

/** One run of an audit: scans sessions and plugins side by side, and hands both to the auditor. */
public final class AuditPipeline {

  private final AuditRequest request;
  private final Environment environment;
  private final Cancellation progress;

  public AuditPipeline(AuditRequest request, Environment environment, Progress listener) {
    this.request = request;
    this.environment = environment;
    this.progress = new Cancellation(listener);
  }

  /** Makes {@link #run} throw a {@link CancellationException} soon. Any thread may call it. */
  public void cancel() {
    progress.cancel();
  }

  public Audit run() throws AuditException {
    return runWithFiles().audit();
  }

  public Audited runWithFiles() throws AuditException {
    List<Path> paths = sessionPaths();
    Policy policy =
        request.policy() == null ? Policy.NONE : GivenFiles.policy(request.policy(), environment);
    MediaSearch search =
        request.media() == null
            ? null
            : MediaStep.checked(request.media(), environment)
                .with(policy.moves().stream().map(Policy.Moved::move).toList());
    Catalog catalog = GivenFiles.catalog(request.catalog(), environment);
    if (request.without().stream().anyMatch(String::isBlank)) {
      throw new AuditException(Messages.text("mistake.blankWithout"));
    }
    Targets targets = new Targets(request.machines(), environment);
    Caches caches = request.cache() ? Caches.of(environment) : Caches.OFF;
    try (Workers workers = new Workers()) {
      Future<List<Target>> machines =
          Cancellation.beside("plugins", () -> targets.find(caches, workers));
      try {
        Set<Facet> facets = search != null ? Facet.ALL : Set.of(Facet.PLUGINS);
        SessionScanner scanner =
            new SessionScanner(Readers.all(), facets, caches, environment, workers);
        Scan scan = scanner.scan(paths, progress);
        Library library =
            request.sessions().isEmpty()
                ? scan.library()
                : EmptyPlaces.noted(scan.library(), paths);
        List<Target> found = progress.await(machines);
        FoundMedia media = FoundMedia.NOT_LOOKED_FOR;
        if (search == null) {
          library = SongVersions.marked(library, request.songs(), Map.of());
        } else {
          MediaStep step =
              new MediaStep(scanner, paths, scan.files(), search, targets.root(), progress);
          Set<Os> systems = new LinkedHashSet<>(found.stream().map(Target::os).toList());
          Library scanned = library;
          MediaStep.Found files =
              progress.await(Cancellation.beside("media", () -> step.find(scanned, systems)));
          library = SongVersions.marked(files.library(), request.songs(), files.subprojects());
          media =
              new FoundMedia(
                  files.files(),
                  files.subprojects(),
                  found.stream().anyMatch(Target::isAnotherComputer)
                      ? targets.libraries(ContentNeeds.namedIn(library))
                      : List.of());
        }
        Set<String> empty = EmptyPlaces.sessionsIn(library, environment.os());
        List<String> roots = paths.stream().map(Path::toString).distinct().toList();
        library =
            new Library(library.folder(), library.sessions(), library.problems(), empty, roots);
        Instant now = environment.clock().instant();
        Auditor auditor =
            new Auditor(library, media, policy, catalog, request.failOn(), request.without(), now);
        return new Audited(auditor.audit(found), scan.files());

      } finally {
        machines.cancel(true);
      }
    }
  }

  private List<Path> sessionPaths() throws AuditException {
    List<Path> paths = new ArrayList<>();
    for (Path path : request.sessions()) {
      paths.add(GivenFiles.existing(path, environment));
    }
    return paths.isEmpty() ? List.of(environment.workingFolder()) : paths;
  }
}
