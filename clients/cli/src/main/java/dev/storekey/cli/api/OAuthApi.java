package dev.storekey.cli.api;

import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.terminal.Redaction;
import dev.storekey.cli.time.Time;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The server's OAuth routes. Each method throws a {@link Failure} unless it succeeds. */
public record OAuthApi(ServerUrl server, Time time, Redaction redaction) {
  private static final String CLIENT = "storekey-cli";
  private static final long DEFAULT_INTERVAL_SECONDS = 5;

  /** RFC 8628, section 3.1. */
  public DeviceCode startLogin(LoginRequest request) {
    JsonObject reply =
        post("/oauth/device_authorization", request.form().with("client_id", CLIENT));
    return new DeviceCode(
        secret(reply, "device_code"),
        text(reply, "user_code"),
        text(reply, "verification_uri"),
        reply.text("verification_uri_complete"),
        expiry(reply),
        Duration.ofSeconds(seconds(reply, "interval").orElse(DEFAULT_INTERVAL_SECONDS)));
  }

  /** RFC 8628, section 3.4. */
  public IssuedToken redeem(DeviceCode code) {
    return token(
        new Form()
            .with("grant_type", "urn:ietf:params:oauth:grant-type:device_code")
            .with("device_code", code.secret().reveal())
            .with("client_id", CLIENT));
  }

  /** RFC 8693. */
  public IssuedToken exchange(Credential idToken, String account) {
    return token(
        new Form()
            .with("grant_type", "urn:ietf:params:oauth:grant-type:token-exchange")
            .with("subject_token", idToken.reveal())
            .with("subject_token_type", "urn:ietf:params:oauth:token-type:jwt")
            .with("audience", account));
  }

  /** RFC 7009. */
  public void revoke(IssuedToken token) {
    post(
        "/oauth/revoke",
        new Form().with("token", token.credential().reveal()).with("client_id", CLIENT));
  }

  private IssuedToken token(Form form) {
    JsonObject reply = post("/oauth/token", form);
    Credential credential = secret(reply, "access_token");
    List<String> scopes =
        Stream.of(reply.text("scope").orElse("").split(" "))
            .filter(scope -> !scope.isEmpty())
            .toList();
    return new IssuedToken(credential, Grant.of(reply, scopes, expiry(reply)));
  }

  private JsonObject post(String path, Form form) {
    try {
      return read(
          new Http(server.value() + path)
              .post("application/x-www-form-urlencoded", form.encoded()));
    } catch (IOException e) {
      throw Outage.noAnswer(server, e);
    }
  }

  private JsonObject read(Reply reply) {
    // A 200 that is neither empty nor JSON comes from a proxy or a captive portal. It must not
    // count as success, or a token would be reported revoked when it is not.
    if (reply.status() == 200 && (reply.body().isBlank() || reply.json().isPresent())) {
      return reply.json().orElse(JsonObject.empty());
    }
    JsonObject body = reply.json().orElse(JsonObject.empty());
    Optional<String> error = body.text("error").or(() -> body.text("code"));
    Optional<String> description = body.text("error_description").or(() -> body.text("detail"));
    if (reply.isOutage() && !error.equals(Optional.of("slow_down"))) {
      throw new Outage(
          reply.retryAfter(),
          server.value()
              + " answered HTTP "
              + reply.status()
              + description.map(text -> ": " + text).orElse("."));
    }
    throw error.isPresent() ? new OAuthError(error.get(), description) : reply.unexpected(server);
  }

  private Credential secret(JsonObject reply, String field) {
    return Credential.of(text(reply, field), redaction).orElseThrow(() -> Reply.lacks(field));
  }

  private Instant expiry(JsonObject reply) {
    return time.now()
        .plusSeconds(seconds(reply, "expires_in").orElseThrow(() -> Reply.lacks("expires_in")))
        .truncatedTo(ChronoUnit.SECONDS);
  }

  private static Optional<Long> seconds(JsonObject reply, String field) {
    return reply.wholeNumber(field).filter(seconds -> seconds > 0 && seconds <= Integer.MAX_VALUE);
  }

  private static String text(JsonObject reply, String field) {
    return reply.text(field).orElseThrow(() -> Reply.lacks(field));
  }
}
