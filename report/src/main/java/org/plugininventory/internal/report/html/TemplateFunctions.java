package org.plugininventory.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Note;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.report.view.Abridged;
import org.plugininventory.internal.report.view.AliasQuestion;
import org.plugininventory.internal.report.view.Comparison;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;

/** What every template can call as {@code words}. */
record TemplateFunctions() {
  public String plural(String key, long count) {
    return Messages.plural(key, count);
  }

  public String text(String key) {
    return Messages.text(key);
  }

  public String sentence(String clause) {
    return Phrases.sentence(clause);
  }

  public String size(long bytes) {
    return Phrases.size(bytes);
  }

  public String vendor(@Nullable String vendor) {
    return Phrases.vendor(vendor);
  }

  public String name(PluginRef plugin) {
    return Phrases.name(plugin);
  }

  public String daw(Session session) {
    return Phrases.daw(session);
  }

  public Label status(Status status) {
    return Label.of(status);
  }

  public Label found(Match match) {
    return Label.of(match);
  }

  public Label outcome(Verdict outcome) {
    return Label.of(outcome);
  }

  public Label reach(Comparison.Reach reach) {
    return Label.of(reach);
  }

  public String advice(PlanStep.Item item) {
    return Phrases.sentence(Explanations.advice(item));
  }

  public Abridged caveat(Note limit) {
    return Explanations.of(limit);
  }

  public String unread(Problem problem) {
    return Phrases.unread(problem);
  }

  public String some(List<String> names, int shown) {
    return NameList.of(names, shown);
  }

  public @Nullable String usage(InstalledAudit installed) {
    return Explanations.usage(installed);
  }

  public @Nullable AliasQuestion question(PluginRef plugin, Match match) {
    return AliasQuestion.of(plugin, match);
  }

  public String tickKey(PluginRef plugin) {
    return TickKeys.ofPlugin(plugin);
  }

  /** A share in percent, to two places. */
  public double percent(long part, long whole) {
    return whole == 0 ? 0 : Math.round(part * 1e4 / whole) / 1e2;
  }

  public String query(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
