package org.plugininventory.internal.cli.job;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.diff.Differ;
import org.plugininventory.internal.diff.Difference;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.html.LabHtml;
import org.plugininventory.internal.report.json.AnswerJson;
import org.plugininventory.internal.report.text.DiffText;
import org.plugininventory.internal.report.text.LabText;
import org.plugininventory.internal.report.view.Changes;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.LabView;
import org.plugininventory.internal.snapshot.StoredFile;

/**
 * What differs between a baseline and other computers or reports.
 *
 * @param byComputer whether the answer is a table with a row for each computer
 */
public record DiffJob(
    List<Difference> differences, boolean byComputer, HomeFolders homes, Instant now)
    implements Delivery.Answer {
  /** The first file is the baseline. */
  public static DiffJob of(List<StoredFile> files, boolean byComputer, Environment environment) {
    HomeFolders homes = HomeFolders.of(environment);
    for (StoredFile file : files) {
      if (file.sessions() != null) {
        homes = homes.below(file.folder(), file.sessions().keySet());
      }
    }
    StoredFile before = files.get(0);
    List<Difference> differences = new ArrayList<>();
    for (StoredFile after : files.size() > 1 ? files.subList(1, files.size()) : files) {
      differences.add(
          Differ.between(before.target(), before.sessions(), after.target(), after.sessions()));
    }
    return new DiffJob(differences, byComputer, homes, environment.clock().instant());
  }

  public static DiffJob of(Target before, Target after, Environment environment) {
    List<Difference> one = List.of(Differ.between(before, null, after, null));
    return new DiffJob(one, false, HomeFolders.of(environment), environment.clock().instant());
  }

  /** The names of the computers that differ from the baseline in this way. */
  public List<String> computersWith(Difference.Kind kind) {
    return differences.stream()
        .filter(one -> one.has(kind))
        .map(one -> one.after().machine().name())
        .toList();
  }

  @Override
  public void write(ReportFormat format, Destination to) throws IOException {
    LabView lab = LabView.of(differences, now);
    Difference first = differences.get(0);

    switch (format) {
      case HTML -> LabHtml.write(lab, homes, to.stream());
      case JSON -> AnswerJson.write(differences, byComputer, to.stream());
      case CSV, MD -> format.write(byComputer ? lab.table() : Changes.table(first), homes, to);
      default ->
          to.print(byComputer ? LabText.of(lab, to.style()) : DiffText.of(first, to.style()));
    }
  }
}
