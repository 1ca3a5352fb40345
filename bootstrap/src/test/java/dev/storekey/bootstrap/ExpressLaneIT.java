package dev.storekey.bootstrap;

import static dev.storekey.bootstrap.harness.Routes.CHECK;
import static dev.storekey.bootstrap.harness.Routes.STOREFRONT;
import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.testing.Race;
import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Shared;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plain check is answered ahead of the framework, and no client must be able to tell. */
class ExpressLaneIT {
  private final Merchant acme = Shared.merchant();
  private final Client session = acme.session("OWNER");
  private final Client token =
      Merchant.mint(session, "name", "é \"<b>", "shops", List.of(acme.shop));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "?",
        "x",
        "/",
        "?scope=settings:read&shop=SHOP",
        "?shop=SHOP&scope=settings%3Aread&scope=settings:write",
        "?scope=settings%3aread",
        "?scope=",
        "?scope=settings:read&",
        "?scope=settings:read,settings:write",
        "?scope=settings:read;scope=tokens:manage",
        "?scopes=x",
        "?shop=",
        "?shop=SHOP&shop=SHOP",
        "?shop=SHOP.",
        "?shop=+SHOP",
        "?shop=b.test",
        "?scope=tokens:manage"
      })
  void bothWaysGiveTheSameReply(String rest) {
    for (Client caller :
        List.of(token, session, session.as("junk"), session.as("'" + token.credential() + "'"))) {
      String request = request(CHECK + rest.replace("SHOP", acme.shop), caller);

      // An Origin, even our own, sends a request the ordinary way.
      assertThat(alone(request + "\r\n"))
          .isEqualTo(alone(request + "Origin: " + NODE.url() + "\r\n\r\n"));
    }
  }

  @Test
  void pipelinedRepliesKeepTheirOrder() {
    String check = request(CHECK, token) + "\r\n";
    String slow = request(STOREFRONT + "/audit", token) + "\r\n";

    String replies =
        NODE.raw(
            check
                + slow
                + check
                + request(CHECK + "?x=1", token)
                + "\r\n"
                + check
                + request("/nowhere", token)
                + "Connection: close\r\n\r\n");

    assertThat(
            Pattern.compile("HTTP/1.1 (\\d+)")
                .matcher(replies)
                .results()
                .map(status -> status.group(1)))
        .containsExactly("200", "403", "200", "400", "200", "404");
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

  private static String request(String target, Client caller) {
    return "GET "
        + target
        + " HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer "
        + caller.credential()
        + "\r\n";
  }

  /** The lines of one reply on a connection that stays open, less what always differs. */
  private static Set<String> alone(String request) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), NODE.port)) {
      socket.setSoTimeout(30_000);
      socket.getOutputStream().write(request.getBytes(ISO_8859_1));
      BufferedReader reply =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
      Set<String> lines = new TreeSet<>();
      int length = 0;
      for (String line = reply.readLine(); !line.isEmpty(); line = reply.readLine()) {
        String[] header = line.split(": ", 2);
        String name = header[0].toLowerCase(Locale.ROOT);
        length = name.equals("content-length") ? Integer.parseInt(header[1]) : length;
        lines.add(
            header.length == 1 || name.matches("date|x-request-id")
                ? name
                : name + ": " + header[1]);
      }
      StringBuilder body = new StringBuilder();
      while (body.length() < length) {
        body.append((char) reply.read());
      }
      lines.add(body.toString());
      lines.remove("vary: Origin");
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
