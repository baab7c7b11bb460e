package org.plugininventory.internal.report.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.plugininventory.internal.report.view.HandoffMessage;
import org.plugininventory.internal.report.view.HandoffView;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;

/** What to print or send, for scripts. */
public final class HandoffJson {
  private HandoffJson() {}

  public static void write(List<HandoffView> songs, List<Problem> unread, OutputStream stream)
      throws IOException {
    Json json = new Json(stream);
    json.objects("sessions", songs, song -> session(json, song));
    json.objects("problems", unread, json::problem);
    json.finish();
  }

  private static void session(Json json, HandoffView song) throws IOException {
    Session session = song.audit().session();
    json.field("path", song.path());
    json.field("daw", session.daw());
    json.field("application", session.application());
    json.field("dawVersion", session.dawVersion());
    json.field("read", session.read());
    json.field("sampleRate", session.timing().sampleRate());
    json.field("tempo", session.timing().tempo());
    json.texts("notes", HandoffMessage.of(song).remarks(), song.homes());
    json.objects(
        "plugins",
        song.plugins(),
        one -> {
          json.field("track", one.instance().track());
          json.field("namesake", one.namesake());
          json.field("stage", one.instance().stage());
          json.field("position", one.position());
          json.plugin(one.used().plugin());
          json.field("hostedBy", one.instance().hostedBy());
          json.field("kind", one.used().kind());
          json.field("action", one.action());
          json.field("content", one.instance().content());
          json.field("status", song.receiver() == null ? null : one.used().match().status());
        });
    json.objects(
        "collect",
        song.collect().entrySet(),
        folder -> {
          json.field("folder", folder.getKey());
          json.field("size", folder.getValue().stream().mapToLong(MediaFile::size).sum());
          json.texts("files", folder.getValue(), file -> file.ref().name());
        });
    json.texts("missing", song.missing(), file -> file.ref().name());
    json.texts("packs", song.packs());
  }
}
