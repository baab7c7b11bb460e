package org.plugininventory.internal.report.html;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.report.csv.SpreadsheetText;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.internal.report.view.AliasQuestion;
import org.plugininventory.internal.report.view.Comparison;
import org.plugininventory.internal.report.view.DawPhrases;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.HandoffMessage;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.ToDoRow;
import org.plugininventory.internal.report.view.TrackLabels;
import org.plugininventory.internal.report.view.TrackLine;
import org.plugininventory.internal.report.view.VendorStep;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Session;

/**
 * Streams the JSON from which the script builds each session's and each plugin's page. Records are
 * arrays, and each text is an index into {@code texts}; data.js names the fields.
 */
final class DetailPageData {

  private static final List<Verdict> OUTCOMES = List.of(Verdict.values());
  private final List<Label> statuses =
      Stream.concat(Stream.of(Status.values()).map(Label::of), Stream.of(Label.takenAway()))
          .toList();

  /**
   * A plugin's match and name on each target. DAWs differ in what they load, so a plugin may have
   * several.
   */
  private record Finding(int plugin, List<Match> matches, List<Listed> names) {}

  /** A plugin as a handoff message lists it. */
  private record Listed(String vendor, String name) {
    static Listed of(UsedPlugin used) {
      return new Listed(Phrases.vendor(used.plugin().vendor()), Phrases.name(used.plugin()));
    }
  }

  private final ReportView view;

  private final JsonGenerator json;
  private final SharedTexts texts = new SharedTexts();
  private final FileData files;
  private final Map<Finding, Integer> findings = new LinkedHashMap<>();

  private DetailPageData(ReportView view, JsonGenerator json) {
    this.view = view;

    this.json = json;
    this.files = new FileData(view, texts);
  }

  static void write(ReportView view, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      new DetailPageData(view, json).write();
    }
  }

  private void write() throws IOException {
    Audit audit = view.audit();
    json.writeStartObject();
    json.writeStringField("checklist", TickKeys.ofChecklist(audit));
    json.writeStringField("folder", shown(audit.folder()));
    json.writeStringField("needsApostrophe", SpreadsheetText.NEEDS_APOSTROPHE);
    array("verdicts", OUTCOMES.stream().map(Label::of).map(DetailPageData::label));
    array("statuses", statuses.stream().map(DetailPageData::label));
    array(
        "facts",
        Stream.of("page.kind", "page.daw", "page.saved", "page.dateFrom").map(Messages::text));
    // The script fills in these messages.
    array(
        "phrases",
        Stream.of("handoff.savedIn", "names.more", "handoff.byVendor")
            .map(key -> Messages.text(key, "{0}", "{1}")));
    // These come first, so that the texts that most sessions share get short indexes.
    array("answers", view.targets().stream().map(this::answers));
    array("sessions", view.comparisons().stream().map(this::session));
    array("plugins", audit.plugins().stream().map(DetailPageData::plugin));
    array("findings", findings.keySet().stream().map(Finding::plugin));
    array("targets", IntStream.range(0, view.targets().size()).mapToObj(this::target));
    array("places", files.sections());
    array("stepNames", view.toDo().rows().stream().map(row -> row.names().stream()));
    json.writeArrayFieldStart("texts");
    json.writeNull();
    for (String text : texts.all()) {
      json.writeString(shown(text));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private String shown(String text) {
    return Visible.of(view.homes().apply(text));
  }

  private static Stream<?> label(Label label) {
    return Stream.of(label.text(), label.tone().key(), label.meaning());
  }

  /** All that depends on the target. The lists are in the order of those of the same name above. */
  private Stream<?> target(int number) {
    ReportView target = view.targets().get(number);
    return Stream.of(
        view.nameOf(target),
        target.target(),
        target.audit().plugins().stream().map(one -> statuses.indexOf(Label.of(one.match()))),
        findings.keySet().stream().map(one -> finding(one, number)),
        target.toDo().rows().stream().flatMap(DetailPageData::items));
  }

  private Stream<?> answers(ReportView target) {
    return target.audit().sessions().stream().map(one -> onTarget(one, target));
  }

  private Stream<?> onTarget(SessionAudit one, ReportView target) {
    HandoffMessage message = target.handoff(one, target.audit().target());
    return Stream.of(
        OUTCOMES.indexOf(one.outcome()),
        Stream.of(
            Phrases.kind(one.session()),
            Phrases.daw(one.session()),
            Table.cell(one.session().savedAt()),
            Phrases.dateSource(one.session())),
        Phrases.sentence(DawPhrases.of(one.session(), one.dawCheck(), target.audit().target())),
        target.reasonsInBrief(one).stream()
            .map(reason -> Stream.of(reason.tone().key(), Phrases.sentence(reason.clause()))),
        files.groups(target.files(one)),
        handoff(message),
        message.fileSections().stream().map(this::fileSection));
  }

  private Stream<?> fileSection(HandoffMessage.Section<HandoffMessage.FileLine> section) {
    return Stream.of(
        section.heading(),
        section.lines().stream()
            .map(
                line ->
                    Stream.of(line.folder(), packed(line.names(), ","), line.more(), line.size())));
  }

  /** The parts of a handoff message that depend on its receiver. handoff.js puts them together. */
  private Stream<?> handoff(HandoffMessage message) {
    Stream<?> tracks =
        message.trackSections().stream()
            .map(
                one ->
                    Stream.of(one.heading(), String.join(";", one.worded(this::packed).lines())));
    return Stream.of(message.remarks().stream(), tracks);
  }

  /** "a,b:c>d": the indexes of a line's tracks and of its plugins. */
  private String packed(TrackLine line) {
    return packed(line.tracks(), ",") + ":" + packed(line.plugins(), line.chained() ? ">" : ",");
  }

  /** Indexes in base 36, which take less room than an array. */
  private String packed(List<String> parts, String mark) {
    return parts.stream()
        .map(part -> Integer.toString(texts.index(part), 36))
        .collect(joining(mark));
  }

  private Stream<?> session(Comparison row) {
    Session session = row.session();
    String path = session.path();
    HandoffMessage message = view.handoff(row.onTargets().get(0), null);
    int nameStart = SessionLinks.nameStart(path);
    return Stream.of(
        path.substring(nameStart),
        path.substring(0, nameStart),
        Phrases.tag(session),
        session.application(),
        session.dawVersion(),
        Table.cell(session.savedAt()),
        session.causes().stream().map(Phrases::sentence).collect(joining(" ")),
        row.onTargets().get(0).ignored(),
        message.song().path().equals(path) ? null : message.song().path(),
        handoff(message),
        slots(row),
        hosts(session));
  }

  /** Two numbers for each plugin instance: its finding, then {@code 2 * track + bypassed}. */
  private Stream<Integer> slots(Comparison row) {
    Map<PluginRef, Integer> found = new HashMap<>();
    List<UsedPlugin> plugins = row.onTargets().get(0).plugins();
    Map<Integer, List<UsedPlugin>> byRow =
        row.onTargets().stream()
            .flatMap(one -> one.plugins().stream())
            .collect(Collectors.groupingBy(UsedPlugin::row));
    for (UsedPlugin used : plugins) {
      List<UsedPlugin> onTargets = Objects.requireNonNull(byRow.get(used.row()));
      Finding finding =
          new Finding(
              used.row(),
              onTargets.stream().map(UsedPlugin::match).toList(),
              onTargets.stream().map(Listed::of).toList());
      int number = findings.computeIfAbsent(finding, key -> findings.size());
      used.instances().forEach(instance -> found.put(instance.plugin(), number));
    }
    TrackLabels tracks = new TrackLabels(row.session());
    return row.session().instances().stream()
        .flatMap(
            one ->
                Stream.of(
                    found.get(one.plugin()),
                    2 * texts.index(tracks.of(one)) + (one.bypassed() ? 1 : 0)));
  }

  /** The host of each instance; empty for the usual session, which has none. */
  private static Stream<?> hosts(Session session) {
    return session.instances().stream().anyMatch(one -> one.hostedBy() != null)
        ? session.instances().stream().map(PluginInstance::hostedBy)
        : Stream.empty();
  }

  private static Stream<?> plugin(PluginAudit one) {
    PluginRef plugin = one.plugin();
    String name = Phrases.name(plugin);
    String vendor = Phrases.vendor(plugin.vendor());

    return Stream.of(name, plugin.format().name(), vendor, plugin.id(), one.ignored());
  }

  private static Stream<?> items(ToDoRow row) {
    VendorStep step = row.vendor();
    return step == null
        ? Stream.empty()
        : step.items().stream().map(item -> item(item, row.number()));
  }

  private static Stream<?> item(PlanStep.Item item, int step) {
    String key = TickKeys.ofPlugin(item.plugin().plugin());
    String advice = Phrases.sentence(Explanations.advice(item));
    return Stream.of(item.plugin().uses().get(0).plugin().row(), step, key, advice);
  }

  private Stream<?> finding(Finding finding, int targetNumber) {
    ReportView target = view.targets().get(targetNumber);
    PluginRef plugin = target.audit().plugins().get(finding.plugin()).plugin();
    Match match = finding.matches().get(targetNumber);
    Listed listed = finding.names().get(targetNumber);
    InstalledPlugin found = match.installed();
    AliasQuestion question = AliasQuestion.of(plugin, match);
    return Stream.of(
        statuses.indexOf(Label.of(match)),
        Phrases.sentence(target.why(plugin, match)),
        Phrases.sentence(match.reason()),
        match.tier() == null ? null : Label.of(match.tier()).text(),
        match.bridged() ? 1 : 0,
        found == null ? null : Phrases.plugin(found),
        found == null ? null : found.version(),
        found == null ? null : found.path(),
        question == null ? Stream.empty() : Stream.of(question.plugin(), question.installed()),
        listed.vendor(),
        listed.name());
  }

  private void array(String name, Stream<?> values) throws IOException {
    json.writeFieldName(name);
    value(values);
  }

  /** Writes a stream as an array, a number as it is, and a text or null as its index. */
  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Stream<?> values) {
      json.writeStartArray();
      for (Iterator<?> each = values.iterator(); each.hasNext(); ) {
        value(each.next());
      }
      json.writeEndArray();
    } else {
      json.writeNumber(value instanceof Integer number ? number : texts.index((String) value));
    }
  }
}
