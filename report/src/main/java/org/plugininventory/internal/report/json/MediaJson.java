package org.plugininventory.internal.report.json;

import java.io.IOException;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Namesake;
import org.plugininventory.model.Session;

/** A session's files, and their sums by folder, pack and drive. */
record MediaJson(Json json) {
  void file(MediaFile file) throws IOException {
    MediaRef ref = file.ref();
    json.field("name", ref.name());
    json.field("path", ref.path());
    json.field("kind", ref.kind());
    json.field("role", ref.role());
    json.field("origin", ref.origin());
    json.field("status", file.status());
    json.field("foundAt", file.foundAt());
    json.field("finding", file.finding());
    json.field("size", file.size() == 0 ? null : file.size());
    json.field("outside", file.outside());
    json.fieldIfAny("pack", ref.pack());
    json.field("loadedBy", ref.use().loadedBy());
    json.texts("tracks", ref.use().tracks());
    json.texts("candidates", file.candidates(), Namesake::path);
  }

  void summary(MediaSummary summary) throws IOException {
    json.objects("outside", summary.outside(), this::group);
    json.objects("missing", summary.missing(), this::group);
    json.objects(
        "moves",
        summary.moves(),
        move -> {
          json.field("from", move.from());
          json.field("to", move.to());
          json.field("files", move.files().files());
          json.texts("songs", move.files().songs(), Session::path);
        });
    json.objects("packs", summary.packs(), this::group);
    json.objects(
        "libraries",
        summary.libraries(),
        content -> {
          json.field("plugin", content.need().plugin());
          json.field("library", content.need().library());
          json.field("status", content.need().state());
          json.field("size", content.bytes());
          json.texts("songs", content.songs(), Session::path);
        });
    json.objects(
        "drives",
        summary.drives(),
        drive -> {
          group(drive.files());
          json.field("finding", drive.finding());
        });
  }

  private void group(MediaSummary.Group group) throws IOException {
    json.field("name", group.name());
    json.field("drive", group.drive());
    json.field("files", group.files());
    json.field("size", group.bytes());
    json.field("unseen", group.unseen());
    json.texts("songs", group.songs(), Session::path);
  }
}
