package org.plugininventory.internal.report.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.plugininventory.internal.report.view.SpaceView;
import org.plugininventory.internal.transfer.plan.SetAsidePlan;
import org.plugininventory.internal.transfer.space.Account;
import org.plugininventory.internal.transfer.space.DiskTree;
import org.plugininventory.internal.transfer.space.Space;
import org.plugininventory.internal.transfer.space.SpaceKind;

/** The answer of {@code space} for scripts. */
public final class SpaceJson {
  private SpaceJson() {}

  public static void write(SpaceView view, OutputStream stream) throws IOException {
    Json json = new Json(stream);
    Space space = view.space();
    DiskTree tree = space.tree();
    json.field("folder", tree.top());
    bytes(json, space.all());
    for (boolean projects : List.of(true, false)) {
      json.objects(
          projects ? "projects" : "otherFolders",
          space.accounts().stream().filter(one -> one.isProject() == projects).toList(),
          one -> {
            json.field("path", tree.shown(one.path()));
            bytes(json, one);
          });
    }
    json.objects(
        "spareFiles",
        space.spare(),
        file -> {
          json.field("path", tree.shown(file.path()));
          json.field("kind", file.kind());
          json.field("size", file.bytes());
        });
    json.objects(
        "held",
        space.held().entrySet(),
        one -> {
          json.field("reason", one.getKey());
          json.field("size", one.getValue());
        });
    if (view.duplicates() != null) {
      json.objects(
          "duplicates",
          view.duplicates(),
          group -> {
            json.field("size", group.bytes());
            json.texts("paths", view.shown(group));
          });
    }
    json.objects(
        "unusedPlugins",
        view.unusedPlugins(),
        plugin -> {
          json.field("name", plugin.name());
          json.field("size", plugin.bytes());
          json.texts("paths", plugin.moves(), SetAsidePlan.Move::path);
        });
    json.objects(
        "libraries",
        view.libraries(),
        library -> {
          json.field("name", library.name());
          json.field("path", library.path());
          json.field("size", library.size());
        });
    json.objects("problems", view.unread(), json::problem);
    json.finish();
  }

  private static void bytes(Json json, Account account) throws IOException {
    json.field("total", account.total());
    json.object(
        "kinds",
        account,
        one -> {
          for (SpaceKind kind : SpaceKind.values()) {
            json.field(kind.key(), one.bytes(kind));
          }
        });
    json.field("spare", account.spare());
  }
}
