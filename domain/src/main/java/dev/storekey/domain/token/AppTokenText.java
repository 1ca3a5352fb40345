package dev.storekey.domain.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.access.Scope;
import dev.storekey.domain.shared.Alphabet;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An app's access token or refresh token: a prefix, its grant's id, an underscore, a number, the
 * scopes that it leaves out, and a keyed hash. It can be computed again, so it is never stored. The
 * hash also covers a value that only the store has, so neither the store nor the key ring is enough
 * to forge one.
 */
public final class AppTokenText {
  private static final int PREFIX_LENGTH = 6;
  private static final int NUMBER_START = PREFIX_LENGTH + TokenId.LENGTH + 1;
  private static final int NUMBER_DIGITS = 12;
  private static final int LEFT_OUT_START = NUMBER_START + NUMBER_DIGITS;
  private static final int MAC_START = LEFT_OUT_START + 16;
  private static final int LENGTH = MAC_START + 64;
  private static final String ACCESS = "mqsfa_";
  private static final String REFRESH = "mqsfr_";

  private final Secret whole;
  private final TokenId id;
  private final long number;

  /** A bit for each of the grant's scopes, in the order of their names. */
  private final long leftOut;

  /** The keyed hash that only Storekey can compute, in hex. */
  @FunctionalInterface
  public interface Key {
    String mac(String message);
  }

  private AppTokenText(Secret whole, TokenId id, long number, long leftOut) {
    this.leftOut = leftOut;
    this.whole = whole;
    this.id = id;
    this.number = number;
  }

  /** It has only those of its grant's scopes that are among {@code scopes}. */
  public static Secret access(CliToken grant, Set<Scope> scopes, Instant expiresAt, Key key) {
    List<String> all = Scope.namesOf(grant.grant().scopes());
    List<String> kept = Scope.namesOf(scopes);
    int[] places = IntStream.range(0, all.size()).filter(i -> !kept.contains(all.get(i))).toArray();
    if (IntStream.of(places).anyMatch(place -> place >= Long.SIZE)) {
      throw Reason.INVALID_SCOPE.because(
          "A grant of more than " + Long.SIZE + " scopes cannot be narrowed. Leave scope out.");
    }
    return write(
        ACCESS,
        grant,
        expiresAt.toEpochMilli(),
        IntStream.of(places).mapToLong(place -> 1L << place).sum(),
        key);
  }

  public static Secret refresh(CliToken grant, long generation, Key key) {
    return write(REFRESH, grant, generation, 0, key);
  }

  /** Whether the credential has the prefix of either kind. It may still be invalid. */
  public static boolean isClaimedBy(Secret credential) {
    return credential.reveal().startsWith(ACCESS) || credential.reveal().startsWith(REFRESH);
  }

  /** Only {@link #opens} says whether it is genuine. */
  public static Optional<AppTokenText> tryParse(Secret credential) {
    String text = credential.reveal();
    if (text.length() != LENGTH
        || !isClaimedBy(credential)
        || !Alphabet.HEX.matches(text.substring(NUMBER_START, MAC_START))) {
      return Optional.empty();
    }
    return TokenId.tryParse(text.substring(PREFIX_LENGTH, NUMBER_START - 1))
        .map(
            id ->
                new AppTokenText(
                    credential,
                    id,
                    HexFormat.fromHexDigitsToLong(text, NUMBER_START, LEFT_OUT_START),
                    HexFormat.fromHexDigitsToLong(text, LEFT_OUT_START, MAC_START)));
  }

  public TokenId id() {
    return id;
  }

  public boolean isAccessToken() {
    return whole.reveal().startsWith(ACCESS);
  }

  /** Of an access token. */
  public Instant expiresAt() {
    return Instant.ofEpochMilli(number);
  }

  /** Of a refresh token. */
  public long generation() {
    return number;
  }

  /** Whether Storekey wrote it for this grant. It compares in constant time. */
  public boolean opens(CliToken grant, Key key) {
    String text = whole.reveal();
    return grant.app() != null
        && MessageDigest.isEqual(
            text.substring(MAC_START).getBytes(UTF_8),
            macOf(text.substring(0, MAC_START), grant, key).getBytes(UTF_8));
  }

  /** Its grant, less the scopes that it leaves out. */
  public CliToken partOf(CliToken grant) {
    if (leftOut == 0) {
      return grant;
    }
    List<String> all = Scope.namesOf(grant.grant().scopes());
    return grant.cappedAt(
        Scope.named(
            IntStream.range(0, all.size())
                .filter(place -> place >= Long.SIZE || (leftOut >>> place & 1) == 0)
                .mapToObj(all::get)
                .toList()));
  }

  private static Secret write(String prefix, CliToken grant, long number, long leftOut, Key key) {
    String head =
        prefix
            + grant.id().value()
            + "_"
            + HexFormat.of().toHexDigits(number, NUMBER_DIGITS)
            + HexFormat.of().toHexDigits(leftOut);
    return new Secret(head + macOf(head, grant, key));
  }

  private static String macOf(String head, CliToken grant, Key key) {
    return key.mac(head + grant.secretHash().hex());
  }
}
