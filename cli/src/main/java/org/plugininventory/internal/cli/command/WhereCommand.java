package org.plugininventory.internal.cli.command;

import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.cli.job.WhereJob;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.cli.platform.ExitStatus;

/** {@code where TEXT [PATH...]}. */
final class WhereCommand {
  private WhereCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    Delivery delivery = context.delivery(given, given.inputs());
    if (given.firstOperand().isBlank()) {
      throw Arguments.mistake("command.whereWhat");
    }
    Audit audit = context.audit(given.request());
    delivery.send(WhereJob.of(audit, given.firstOperand(), context.environment()));
    return ExitStatus.RAN;
  }
}
