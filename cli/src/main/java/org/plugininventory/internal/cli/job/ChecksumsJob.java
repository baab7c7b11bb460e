package org.plugininventory.internal.cli.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.view.ChecksumPhrases;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.transfer.plan.ChecksumPlan;
import org.plugininventory.internal.transfer.write.Checksums;

/** The checksums of every file of an audit's projects. */
public record ChecksumsJob(Checksums checksums, HomeFolders homes) {
  /** Reads every file but {@code manifest}, which is to take the checksums. */
  public static ChecksumsJob of(
      Audit audit,
      List<Path> given,
      @Nullable Path manifest,
      Environment environment,
      Progress progress) {
    return new ChecksumsJob(
        Checksums.of(ChecksumPlan.of(audit), given, manifest, environment, progress),
        HomeFolders.of(environment).in(audit));
  }

  /**
   * The file for sha256sum, with paths from {@code folder} on and {@code opening} as its first
   * remarks.
   */
  public Destination.Content manifest(Path folder, List<String> opening) {
    List<String> remarks = new ArrayList<>(opening);
    remarks.addAll(ChecksumPhrases.gaps(checksums));
    checksums.problems().forEach(one -> remarks.add(homes.apply(Phrases.unread(one))));
    return stream -> stream.write(checksums.manifest(folder, remarks).getBytes(UTF_8));
  }
}
