package org.plugininventory.internal.cli.command;

import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.cli.job.HandoffJob;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.pipeline.MachineChoice;

/** {@code handoff PATH...}. */
final class HandoffCommand {
  private HandoffCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    Delivery delivery = context.delivery(given, given.inputs());
    // --os and --cpu alone tell nothing of the receiver's plugins.
    boolean receiverKnown = given.has(Option.HERE) || Option.PLUGINS.stream().anyMatch(given::has);
    // The sender's own plugins are not even looked at, so the message can tell nothing of them.
    MachineChoice receiver =
        receiverKnown ? given.machines() : MachineChoice.none(given.machines().os());
    Audit audit = context.audit(given.request(given.paths(), receiver));
    if (!audit.otherMachines().isEmpty()) {
      throw Arguments.mistake("command.oneReceiver");
    }
    delivery.send(HandoffJob.of(audit, receiverKnown, context.environment()));
    return ExitStatus.RAN;
  }
}
