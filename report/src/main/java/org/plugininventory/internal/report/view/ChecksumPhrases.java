package org.plugininventory.internal.report.view;

import java.util.ArrayList;
import java.util.List;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.transfer.plan.ChecksumPlan;
import org.plugininventory.internal.transfer.write.Checksums;
import org.plugininventory.model.Session;

/** What a list of checksums leaves out, in words. */
public final class ChecksumPhrases {
  private ChecksumPhrases() {}

  public static List<String> gaps(Checksums checksums) {
    List<String> lines = new ArrayList<>();
    if (!checksums.isComplete()) {
      lines.add(Messages.text("checksums.incompleteChecksumsDo"));
    }
    ChecksumPlan plan = checksums.plan();
    Phrases.addCount(lines, "checksums.missing", plan.missing());
    for (Session song : plan.settingsLost()) {
      String plugins = String.join(", ", song.needs().lostSettings());
      lines.add(Messages.text("checksums.settingsLost", PathNames.last(song.path()), plugins));
    }
    Phrases.addCount(lines, "checksums.missingInBackups", plan.missingInBackups());
    Phrases.addCount(lines, "checksums.outside", checksums.outside() + plan.unreached());
    Phrases.addCount(lines, "checksums.links", checksums.unfollowed());
    return lines;
  }
}
