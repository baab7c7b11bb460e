package org.plugininventory.internal.cli.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.report.view.Phrases;

/** Lets in only this run's own pages, and only requests of a bounded size. */
final class Guard {
  static final int ADDRESS_CHARS = 16 << 10;
  static final int FORM_BYTES = 256 << 10;

  /** The one request that carries a file: another computer's list. */
  static final String UPLOAD = "POST list";

  private static final int SECRET_BYTES = 24;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final int port;
  private final String secret = newSecret();
  private String ticket = newSecret();

  Guard(int port) {
    this.port = port;
  }

  String address() {
    return addressWith(secret);
  }

  /**
   * An address that leads to {@link #address} once. A browser is started with it, since other users
   * of the computer can read a program's arguments.
   */
  synchronized String ticketAddress() {
    return addressWith(ticket);
  }

  /** Whether the request is for {@link #ticketAddress}, which then changes. */
  synchronized boolean redeemsTicket(HttpExchange exchange) {
    requireOwnSite(exchange);
    boolean redeemed = startsWith(exchange, ticket);
    if (redeemed) {
      ticket = newSecret();
    }
    return redeemed;
  }

  Request admit(HttpExchange exchange) throws IOException {
    requireOwnSite(exchange);
    if (!startsWith(exchange, secret)) {
      throw new Refusal(403, "app.oldAddress");
    }
    URI address = exchange.getRequestURI();
    if (address.toString().length() > ADDRESS_CHARS) {
      throw new Refusal(414, "app.longAddress");
    }
    String route =
        exchange.getRequestMethod() + " " + address.getRawPath().substring(secret.length() + 2);
    int limit = route.equals(UPLOAD) ? Limits.BYTES_IN_MEMORY : FORM_BYTES;
    byte[] body = exchange.getRequestBody().readNBytes(limit + 1);
    if (body.length > limit) {
      throw new Refusal(413, "app.tooLarge", Phrases.size(limit));
    }
    return new Request(route, Form.parse(address.getRawQuery()), body);
  }

  /**
   * A foreign Host is a site whose name was pointed at this computer; a foreign Origin is another
   * site's script or form.
   */
  private void requireOwnSite(HttpExchange exchange) {
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    List<String> origins = exchange.getRequestHeaders().getOrDefault("Origin", List.of());
    if (hosts.size() != 1
        || !List.of("127.0.0.1:" + port, "localhost:" + port).contains(hosts.get(0))
        || !origins.stream().allMatch(("http://" + hosts.get(0))::equals)) {
      throw new Refusal(403, "app.foreignPage");
    }
  }

  private static boolean startsWith(HttpExchange exchange, String key) {
    byte[] wanted = ("/" + key + "/").getBytes(UTF_8);
    byte[] path = requireNonNullElse(exchange.getRequestURI().getRawPath(), "").getBytes(UTF_8);
    return MessageDigest.isEqual(wanted, Arrays.copyOf(path, wanted.length));
  }

  private String addressWith(String key) {
    return "http://127.0.0.1:" + port + "/" + key + "/";
  }

  private static String newSecret() {
    byte[] bytes = new byte[SECRET_BYTES];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
