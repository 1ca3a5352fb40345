package dev.storekey.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Verifies that a webhook is from Storekey, by the Standard Webhooks specification.
 *
 * <pre>{@code
 * Webhooks webhooks = Webhooks.create(secret);
 * Webhooks.Event event = webhooks.verify(request::getHeader, body);
 * }</pre>
 */
public final class Webhooks {
  private static final String PREFIX = "whsec_";
  private static final String HMAC = "HmacSHA256";
  private static final Duration TOLERANCE = Duration.ofMinutes(5);

  private final List<SecretKeySpec> keys;
  private final InstantSource clock;

  /**
   * An audit event.
   *
   * @param id the same in each repeat of the event, so that repeats can be skipped
   * @param type such as {@code member.removed}
   * @param timestamp when it happened
   * @param accountId the account that it happened in
   * @param data the whole of the payload's {@code data}, such as {@code actor_id} and {@code
   *     target}
   */
  public record Event(
      String id, String type, Instant timestamp, String accountId, Map<String, ?> data) {
    /** The account's internal id, which no other account ever has. Empty if the event has none. */
    public Optional<String> systemAccountId() {
      return data.get("system_account_id") instanceof String known
          ? Optional.of(known)
          : Optional.empty();
    }
  }

  /** A delivery is not from Storekey, was changed, or is too old. Answer it with 400. */
  public static final class InvalidException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private InvalidException(String why) {
      super("The webhook is not valid: " + why + ".");
    }
  }

  private Webhooks(List<SecretKeySpec> keys, InstantSource clock) {
    this.keys = keys;
    this.clock = clock;
  }

  /**
   * Accepts deliveries that are signed with any of these secrets, as they are in {@code
   * STOREKEY_WEBHOOK_SECRETS}.
   */
  public static Webhooks create(String... secrets) {
    if (secrets.length == 0) {
      throw new IllegalArgumentException("Give at least one secret.");
    }
    return new Webhooks(Stream.of(secrets).map(Webhooks::keyOf).toList(), InstantSource.system());
  }

  /**
   * A copy that takes the time from this clock. A delivery must have been sent within five minutes
   * of it.
   */
  public Webhooks withClock(InstantSource other) {
    return new Webhooks(keys, other);
  }

  /**
   * The event in a delivery.
   *
   * @param headers gives the header of a name in lower case, or null if there is none
   * @param body exactly as it was received
   * @throws InvalidException unless the delivery is genuine and recent
   */
  public Event verify(Function<String, @Nullable String> headers, byte[] body) {
    String id = header(headers, "webhook-id");
    String sentAt = header(headers, "webhook-timestamp");
    List<String> signatures = List.of(header(headers, "webhook-signature").split(" ", -1));
    if (!sentAt.matches("\\d{1,12}")
        || Duration.between(Instant.ofEpochSecond(Long.parseLong(sentAt)), clock.instant())
                .abs()
                .compareTo(TOLERANCE)
            > 0) {
      throw new InvalidException("its webhook-timestamp is not within five minutes of now");
    }
    if (keys.stream()
        .map(key -> signatureOf(key, id + "." + sentAt + ".", body))
        .noneMatch(
            expected ->
                signatures.stream()
                    .anyMatch(sent -> MessageDigest.isEqual(expected, sent.getBytes(UTF_8))))) {
      throw new InvalidException(
          "no signature matches; check the secret, and that the body is passed on unchanged");
    }
    try {
      JsonObject payload = JsonObject.parse(body);
      JsonObject data = payload.object("data");
      return new Event(
          id,
          payload.text("type"),
          payload.time("timestamp"),
          data.text("account_id"),
          data.fields());
    } catch (JsonObject.Malformed e) {
      throw new InvalidException(String.valueOf(e.getMessage()));
    }
  }

  private static String header(Function<String, @Nullable String> headers, String name) {
    String value = headers.apply(name);
    if (value == null) {
      throw new InvalidException("it has no " + name + " header");
    }
    return value;
  }

  private static byte[] signatureOf(SecretKeySpec key, String head, byte[] body) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(key);
      mac.update(head.getBytes(UTF_8));
      return ("v1," + Base64.getEncoder().encodeToString(mac.doFinal(body))).getBytes(UTF_8);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has " + HMAC, e);
    }
  }

  private static SecretKeySpec keyOf(String secret) {
    String text = Arguments.requireText("A secret", secret).strip();
    try {
      return new SecretKeySpec(
          Base64.getDecoder()
              .decode(text.startsWith(PREFIX) ? text.substring(PREFIX.length()) : text),
          HMAC);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("A secret must be whsec_ followed by base64.");
    }
  }
}
