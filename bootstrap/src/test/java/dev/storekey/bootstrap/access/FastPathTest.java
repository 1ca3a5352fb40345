package dev.storekey.bootstrap.access;

import static dev.storekey.bootstrap.harness.Guarded.SERVER;
import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Guarded;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Node;
import dev.storekey.testing.Race;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain requests to the three endpoints skip the framework, and no client must be able to tell. */
class FastPathTest {
  private static final String GATEWAY = "/api/v1/gateway";
  private static final String INTROSPECT = "/oauth/introspect";
  private static final String FORM = "Content-Type: application/x-www-form-urlencoded";

  private final Random random = new Random(1);
  private final Merchant acme = Guarded.merchant();
  private final Client session = acme.session("OWNER");
  private final Client token =
      Merchant.mint(session, "name", "é \"<b>", "shops", List.of(acme.shop));

  /** A request's head lacks its last empty line, so that a header can be added. */
  private record Request(String head, String body) {
    String with(String headers) {
      return head + headers + "\r\n" + body;
    }
  }

  /** Its headers are in the order in which they came, less the values that always differ. */
  private record Answer(String status, List<String> headers, String body) {
    Answer sorted() {
      return new Answer(status, headers.stream().sorted().toList(), body);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {CHECK, GATEWAY, INTROSPECT})
  void generatedRequestsGetTheSameReplyEitherWay(String door) {
    List<String> credentials = credentials();
    SoftAssertions softly = new SoftAssertions();
    Set<String> seenDirectly = new TreeSet<>();
    for (int i = 0; i < 400; i++) {
      Request request = generate(door, credentials.get(random.nextInt(credentials.size())));

      Answer plain = send(request.with(""));
      // Only the framework closes connections.
      Answer ordinary = send(request.with("Connection: close\r\n"));

      softly.assertThat(plain.sorted()).as("%s", request).isEqualTo(ordinary.sorted());
      if (!plain.headers().equals(ordinary.headers())) { // The two order their headers differently.
        seenDirectly.add(plain.status().split(" ", 3)[1]);
      }
    }
    softly.assertAll();
    assertThat(seenDirectly).contains("200", "401", door.equals(INTROSPECT) ? "400" : "403");
  }

  @Test
  void pipelinedRepliesKeepTheirOrder() {
    String check = get(CHECK) + "\r\n";
    String slow = get(STOREFRONT + "/audit") + "\r\n";
    String stranger =
        "POST "
            + INTROSPECT
            + " HTTP/1.1\r\nHost: a\r\n"
            + FORM
            + "\r\nContent-Length: 7\r\n\r\ntoken=a";

    String replies =
        SERVER.raw(
            check
                + stranger
                + check
                + slow
                + check
                + get(CHECK + "?x=1")
                + "\r\n"
                + check
                + get("/nowhere")
                + "Connection: close\r\n\r\n");

    assertThat(
            Pattern.compile("HTTP/1.1 (\\d+)")
                .matcher(replies)
                .results()
                .map(status -> status.group(1)))
        .containsExactly("200", "401", "200", "403", "200", "400", "200", "404");
  }

  @Test
  void aFormThatArrivesInPiecesIsReadWhole() {
    Request request =
        post(
            "X-API-Key: " + Node.SERVICE_KEY + "\r\n" + FORM + "\r\n",
            "token=" + token.credential());

    assertThat(send(request.with("").split("(?<=\\G(?s:.){40})", -1)).body())
        .contains("\"active\":true");
  }

  @Test
  void aRevocationIsSeenAtOnceWhileOtherChecksKeepTheLaneBusy() {
    AtomicBoolean done = new AtomicBoolean();
    Race.of(
        5,
        i -> {
          while (i > 0 && !done.get()) {
            token.get(CHECK).is(200);
          }
          try {
            for (int round = 0; i == 0 && round < 25; round++) {
              Client doomed = Merchant.mint(session);
              doomed.get(CHECK).is(200);
              session.delete(TOKENS + "/" + Merchant.idOf(doomed)).is(204);
              doomed.get(CHECK).isRefused(401, "credential_revoked");
            }
          } finally {
            done.set(true);
          }
          return i;
        });
  }

  private List<String> credentials() {
    Client revoked = Merchant.mint(session);
    session.delete(TOKENS + "/" + Merchant.idOf(revoked)).is(204);
    String key = acme.legacyKey("read").credential();
    SERVER.service().put(acme.path + "/legacy-mode", Json.of("mode", "warn")).is(200);
    return List.of(
        token.credential(),
        "'" + token.credential() + "'",
        session.credential(),
        acme.sessionOf(acme.join(acme.define(session, "reader", "orders:read"), acme.shop))
            .credential(),
        key,
        revoked.credential(),
        session.credential() + "A",
        "junk",
        "");
  }

  private Request generate(String door, String credential) {
    String bearer = "Authorization: Bearer " + credential + "\r\n";
    String more =
        mostly(
                "",
                "Accept: */*\r\n",
                "Accept: application/json\r\n",
                "Accept: text/html\r\n",
                "Accept: text/html, */*\r\n",
                "Accept: application/problem+json\r\n",
                "Accept: */*\r\nAccept: text/html\r\n",
                "Accept: ;;, */*\r\n")
            + mostly(
                "",
                "Origin: " + SERVER.url() + "\r\n",
                "Origin: https://other.test\r\n",
                "Cookie: a=\"b\r\n",
                "Accept-Encoding: gzip\r\n",
                "X-Request-Id: mine\r\n",
                "X-HTTP-Method-Override: PUT\r\n",
                bearer);
    if (door.equals(CHECK)) {
      String query =
          some(
              "scope=settings:read",
              "scope=settings%3Awrite",
              "scope=tokens%3amanage",
              "any_scope=settings:read",
              "any_shop=true",
              "any_shop=",
              "shop=" + acme.shop,
              "shop=" + acme.otherShop,
              "shop=+" + acme.shop + ".",
              "shop=",
              "scope=",
              "scope=a,b;c",
              "scope=%E9",
              "scope=%C3%A9%00",
              "scope=%",
              "scopes=x",
              "x");
      return new Request(
          "GET "
              + CHECK
              + mostly("?", "/?", "x?")
              + query
              + " HTTP/1.1\r\nHost: a\r\n"
              + mostly(bearer, "")
              + more,
          "");
    }
    if (door.equals(GATEWAY)) {
      String path =
          "/shops/"
              + mostly(acme.shop, acme.otherShop, "b.test", "..", "a%2Fb")
              + mostly("/orders/1", "/x", "/orders/1/refund?a=b");
      return new Request(
          mostly("GET", "POST", "OPTIONS")
              + " "
              + GATEWAY
              + mostly("", "/x", "?y")
              + " HTTP/1.1\r\nHost: a\r\n"
              + "X-Forwarded-Method: "
              + mostly("GET", "POST", "get")
              + "\r\n"
              + mostly("X-Forwarded-Uri: " + path + "\r\n", "", "X-Forwarded-Uri: /status\r\n")
              + mostly(bearer, "", "Cookie: __sft_session=" + credential.replace(" ", "") + "\r\n")
              + more,
          "");
    }
    String basic = Base64.getEncoder().encodeToString(("api:" + Node.SERVICE_KEY).getBytes(UTF_8));
    return post(
        mostly(
                "X-API-Key: " + Node.SERVICE_KEY + "\r\n",
                "Authorization: Basic " + basic + "\r\n",
                "X-API-Key: wrong\r\n",
                "")
            + mostly(
                FORM + "\r\n",
                FORM + "; charset=UTF-8\r\n",
                "Content-Type: application/json\r\n",
                "")
            + more,
        mostly("token=" + URLEncoder.encode(credential, UTF_8), "a=b", "")
            + mostly(
                "",
                "&token_type_hint=access_token",
                "&token=again",
                "&client_secret=" + Node.SERVICE_KEY,
                "&a=%E9",
                "&a=%",
                "&"));
  }

  /** The first of these two times in three, and otherwise one of the rest. */
  private String mostly(String usual, String... others) {
    return random.nextInt(3) > 0 ? usual : others[random.nextInt(others.length)];
  }

  private String some(String... parts) {
    return random
        .ints(random.nextInt(3), 0, parts.length)
        .mapToObj(i -> parts[i])
        .collect(joining("&"));
  }

  private String get(String target) {
    return "GET "
        + target
        + " HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer "
        + token.credential()
        + "\r\n";
  }

  private static Request post(String headers, String body) {
    return new Request(
        "POST "
            + INTROSPECT
            + " HTTP/1.1\r\nHost: a\r\nContent-Length: "
            + body.length()
            + "\r\n"
            + headers,
        body);
  }

  /** Sends each piece in a packet of its own. */
  private static Answer send(String... pieces) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), SERVER.port)) {
      socket.setSoTimeout(30_000);
      socket.setTcpNoDelay(true);
      for (int i = 0; i < pieces.length; i++) {
        LockSupport.parkNanos(i == 0 ? 0 : 10_000_000);
        socket.getOutputStream().write(pieces[i].getBytes(ISO_8859_1));
      }
      return answerIn(
          new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Answer answerIn(BufferedReader reply) throws IOException {
    String status = reply.readLine();
    List<String> headers = new ArrayList<>();
    int length = 0;
    for (String line = reply.readLine(); !line.isEmpty(); line = reply.readLine()) {
      String[] header = line.split(": ", 2);
      String name = header[0].toLowerCase(Locale.ROOT);
      length = name.equals("content-length") ? Integer.parseInt(header[1]) : length;
      if (!name.equals("connection")) {
        headers.add(name.matches("date|deprecation|x-request-id") ? name : name + ": " + header[1]);
      }
    }
    StringBuilder body = new StringBuilder();
    while (body.length() < length) {
      body.append((char) reply.read());
    }
    return new Answer(status, headers, body.toString());
  }
}
