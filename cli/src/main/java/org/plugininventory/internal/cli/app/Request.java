package org.plugininventory.internal.cli.app;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A request that has passed the {@link Guard}.
 *
 * @param route the method and the path after the secret, such as "GET job"
 */
@SuppressWarnings("ArrayRecordComponent") // Requests are never compared.
record Request(String route, Form query, byte[] body) {
  Form form() {
    return Form.parse(new String(body, UTF_8));
  }
}
