package org.plugininventory.internal.cli.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.media.MediaSearch;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.platform.Environment;

/** The last few checks. Several may run, each for its own tab. */
final class Checks implements AutoCloseable {
  private static final int KEPT = 6;
  private static final int RUNNING_AT_ONCE = 3;

  private final Environment environment;
  private final Deque<Check> newestFirst = new ArrayDeque<>();
  private int started;

  Checks(Environment environment) {
    this.environment = environment;
  }

  synchronized Check start(JobChoices choices, Occasion occasion, Settings settings) {
    if (newestFirst.stream().filter(check -> check.state() == Check.State.RUNNING).count()
        >= RUNNING_AT_ONCE) {
      throw new Refusal(409, "app.tooManyChecks");
    }
    List<String> without = choices.job() == Job.VENDOR ? choices.vendors() : List.of();
    List<Path> places = choices.job().searches() ? settings.searchPlaces().ticked() : List.of();
    // A drive that is not connected is passed over, and its files stay missing.
    List<Path> connected = places.stream().filter(Files::exists).toList();
    AuditRequest request =
        AuditRequest.of(choices.folders(), choices.computer().machine(settings.lists))
            .without(without)
            .counting(choices.songs())
            .withPolicy(settings.decisions.policy())
            .withMedia(new MediaSearch(connected, List.of(), null));
    Audit earlier =
        newestFirst.stream()
            .filter(check -> check.state() == Check.State.DONE)
            .filter(check -> isSameQuestion(check.choices, choices))
            .findFirst()
            .map(check -> check.view().audit())
            .orElse(null);
    String id = Integer.toString(++started);
    Check check =
        new Check(id, choices, occasion, settings.decisions.text(), request, environment, earlier);
    newestFirst.addFirst(check);
    if (newestFirst.size() > KEPT) {
      dropOne();
    }
    Thread thread = new Thread(check::run, "check");
    thread.setDaemon(true);
    thread.start();
    return check;
  }

  /** Drops the oldest check that has ended without songs, or else the oldest that has ended. */
  private void dropOne() {
    List<Check> ended =
        newestFirst.stream().filter(check -> check.state() != Check.State.RUNNING).toList();
    List<Check> empty = ended.stream().filter(check -> !check.hasSongs()).toList();
    List<Check> first = empty.isEmpty() ? ended : empty;
    newestFirst.remove(first.get(first.size() - 1));
  }

  /** A later check of the same question that went by these answers. */
  synchronized Optional<Check> laterThan(Check earlier, String rules) {
    return newestFirst.stream()
        .takeWhile(check -> !check.id.equals(earlier.id))
        .filter(
            check -> check.rules.equals(rules) && isSameQuestion(check.choices, earlier.choices))
        .filter(check -> check.state() == Check.State.RUNNING || check.state() == Check.State.DONE)
        .findFirst();
  }

  private static boolean isSameQuestion(JobChoices one, JobChoices other) {
    return one.job() == other.job()
        && one.folders().equals(other.folders())
        && one.computer().equals(other.computer())
        && one.songs().equals(other.songs())
        && (one.job() != Job.VENDOR || one.vendor().equals(other.vendor()));
  }

  synchronized Optional<Check> find(Form query) {
    return newestFirst.stream().filter(check -> check.id.equals(query.get("check"))).findFirst();
  }

  Check of(Form query) {
    return find(query).orElseThrow(() -> new Refusal(404, "app.resultGone"));
  }

  /** The newest check that is running or has a result. */
  synchronized Optional<Check> latest() {
    return newestFirst.stream()
        .filter(check -> check.state() == Check.State.RUNNING || check.hasSongs())
        .findFirst();
  }

  @Override
  public synchronized void close() {
    newestFirst.forEach(Check::cancel);
  }
}
