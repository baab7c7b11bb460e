package org.plugininventory.internal.cli.app;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first page: the jobs, the way back to running ones, and all that can be undone. */
record HomePage(
    Decisions decisions,
    @Nullable Latest latest,
    Writing.@Nullable Page writing,
    List<String> shelves) {
  record Latest(String id, Job job, boolean running) {}

  record Settled(Form.Text plugin, Form.Text installed, boolean same) {}

  record Chosen(Form.Text from, String to) {}

  /** A library, or a plugin with all that it loads. */
  record Sound(Form.Text name, boolean library) {}

  static Latest latestOf(Check check) {
    return new Latest(check.id, check.choices.job(), check.state() == Check.State.RUNNING);
  }

  public List<Job> jobs() {
    return List.of(Job.values());
  }

  public String policy() {
    return decisions.file().toString();
  }

  public List<Settled> settled() {
    return decisions.all().stream()
        .map(
            one ->
                new Settled(
                    new Form.Text(one.plugin()), new Form.Text(one.installed()), one.same()))
        .toList();
  }

  public List<Chosen> chosen() {
    return decisions
        .moves()
        .map(one -> new Chosen(new Form.Text(one.move().from()), one.move().to()))
        .toList();
  }

  public List<Form.Text> kept() {
    return decisions.kept().map(rule -> new Form.Text(rule.pattern())).toList();
  }

  public List<Sound> vouched() {
    return decisions
        .vouches()
        .map(rule -> new Sound(new Form.Text(rule.pattern()), Decisions.isOfLibrary(rule)))
        .toList();
  }
}
