package org.plugininventory.internal.cli.app;

import org.plugininventory.internal.base.Messages;

/** A request that is not served, with its HTTP status and a message for the user. */
final class Refusal extends RuntimeException {
  final int status;

  Refusal(int status, String messageKey, Object... arguments) {
    super(Messages.text(messageKey, arguments));
    this.status = status;
  }

  static Refusal badRequest() {
    return new Refusal(400, "app.badRequest");
  }

  static Refusal notFound() {
    return new Refusal(404, "app.noPage");
  }
}
