package org.plugininventory.internal.cli.app;

import org.plugininventory.internal.base.Messages;
import org.plugininventory.model.Keyed;

/** What a user comes to do. */
enum Job implements Keyed {
  CHECK("app.checkTitle", "app.checkPurpose", "app.checkStart", "overview"),
  MOVE("app.moveTitle", "app.movePurpose", "app.moveStart", "overview"),
  HANDOFF("app.handoffTitle", "app.handoffPurpose", "app.handoffStart", ""),
  FIND("app.findTitle", "app.findPurpose", "app.findStart", ""),
  VENDOR("app.vendorTitle", "app.vendorPurpose", "app.vendorStart", "removal"),
  SPACE("app.spaceTitle", "app.spacePurpose", "app.spaceStart", "unused");

  private final String titleKey;
  private final String purposeKey;
  private final String startKey;
  private final String view;

  Job(String titleKey, String purposeKey, String startKey, String view) {
    this.titleKey = titleKey;
    this.purposeKey = purposeKey;
    this.startKey = startKey;
    this.view = view;
  }

  public String title() {
    return Messages.text(titleKey);
  }

  public String purpose() {
    return Messages.text(purposeKey);
  }

  public String start() {
    return Messages.text(startKey);
  }

  /** The view of the report that answers it. */
  public String view() {
    return view;
  }

  /** Whether its answer depends on where moved files are found. */
  public boolean searches() {
    return this != VENDOR && this != SPACE;
  }

  static Job of(Form form) {
    Job job = Keyed.find(values(), form.get("job"));
    if (job == null) {
      throw Refusal.notFound();
    }
    return job;
  }
}
