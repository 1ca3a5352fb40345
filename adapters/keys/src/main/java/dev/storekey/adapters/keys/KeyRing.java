package dev.storekey.adapters.keys;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.util.JSONObjectUtils;
import dev.storekey.domain.shared.Secret;
import java.security.SecureRandom;
import java.text.ParseException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Every key that Storekey holds, as one document, so that a rotation is one write.
 *
 * @param serial counts rotations
 * @param epoch counts the rotations that revoked the previous key (the kill switch)
 * @param dataKey protects data that must outlive the signing keys, so rotation does not change it
 */
public record KeyRing(
    long serial, long epoch, ECKey current, @Nullable ECKey previous, Secret dataKey) {
  private static final long FORMAT = 1;
  private static final int DATA_KEY_BYTES = 32;
  private static final Pattern KEY_ID = Pattern.compile("(\\d{1,18})-[\\w-]+");

  public static KeyRing generate() {
    byte[] dataKey = new byte[DATA_KEY_BYTES];
    new SecureRandom().nextBytes(dataKey);
    return new KeyRing(
        1, 0, newKey(1), null, new Secret(Base64.getEncoder().encodeToString(dataKey)));
  }

  /** Parses a key ring's JSON. Error messages never quote the document. */
  public static KeyRing parse(Secret document) {
    try {
      Map<String, Object> json =
          requireNonNullElse(JSONObjectUtils.parse(document.reveal()), Map.of());
      if (JSONObjectUtils.getLong(json, "format") != FORMAT) {
        throw new KeyRingException("is in a format that this release does not know");
      }
      String dataKey = JSONObjectUtils.getString(json, "data_key");
      if (dataKey == null || Base64.getDecoder().decode(dataKey).length != DATA_KEY_BYTES) {
        throw new ParseException("data_key", 0);
      }
      ECKey current = signingKey(json, "current");
      ECKey previous = json.get("previous") == null ? null : signingKey(json, "previous");
      if (previous != null && previous.getKeyID().equals(current.getKeyID())) {
        throw new KeyRingException("has two signing keys with the same id");
      }
      return new KeyRing(
          JSONObjectUtils.getLong(json, "serial"),
          JSONObjectUtils.getLong(json, "epoch"),
          current,
          previous,
          new Secret(dataKey));
    } catch (ParseException | IllegalArgumentException e) {
      throw new KeyRingException("is not a Storekey key ring");
    }
  }

  public Secret document() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("serial", serial);
    json.put("epoch", epoch);
    json.put("current", current.toJSONObject());
    if (previous != null) {
      json.put("previous", previous.toJSONObject());
    }
    json.put("data_key", dataKey.reveal());
    return new Secret(JSONObjectUtils.toJSONString(json));
  }

  KeyRing rotated(boolean revokePrevious) {
    ECKey next = newKey(serial + 1);
    return revokePrevious
        ? new KeyRing(serial + 1, epoch + 1, next, null, dataKey)
        : new KeyRing(serial + 1, epoch, next, current, dataKey);
  }

  /** The keys that verify, the current one first. */
  List<ECKey> signingKeys() {
    return previous == null ? List.of(current) : List.of(current, previous);
  }

  /**
   * Whether the key id is from a later rotation than this ring, so that a reload might find it.
   * Older ids do not count: after a key is revoked every client still presents it, and that must
   * not use up the rate limit on reloads.
   */
  boolean isOlderThanKey(String keyId) {
    Matcher id = KEY_ID.matcher(keyId);
    return id.matches() && Long.parseLong(id.group(1)) > serial;
  }

  @Override
  public String toString() {
    return "KeyRing[" + current.getKeyID() + "]";
  }

  private static ECKey newKey(long serial) {
    try {
      ECKey key =
          new ECKeyGenerator(Curve.P_256)
              .keyUse(KeyUse.SIGNATURE)
              .algorithm(JWSAlgorithm.ES256)
              .generate();
      String keyId = serial + "-" + key.computeThumbprint().toString().substring(0, 12);
      return new ECKey.Builder(key).keyID(keyId).build();
    } catch (JOSEException e) {
      throw new IllegalStateException("This Java cannot make P-256 keys", e);
    }
  }

  private static ECKey signingKey(Map<String, Object> json, String name) throws ParseException {
    Map<String, Object> jwk = JSONObjectUtils.getJSONObject(json, name);
    ECKey key = ECKey.parse(requireNonNullElse(jwk, Map.of()));
    if (!key.isPrivate() || key.getKeyID() == null || !Curve.P_256.equals(key.getCurve())) {
      throw new ParseException(name, 0);
    }
    return key;
  }
}
