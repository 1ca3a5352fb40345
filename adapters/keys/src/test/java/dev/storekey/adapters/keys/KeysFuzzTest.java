package dev.storekey.adapters.keys;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWT;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class KeysFuzzTest {
  private static final KeyRing RING = KeyRing.generate().rotated(false);
  private static final World WORLD = new World();
  private static final SessionClaims CLAIMS = WORLD.logIn(WORLD.join(Role.OWNER), null).claims();
  private static final SessionJwts JWTS =
      new Es256SessionJwts(
          new LiveKeys(new FixedKeyRing(RING.document()), Es256.fastest(), WORLD.clock), "us");
  private static final String JWT = JWTS.sign(CLAIMS).reveal();

  /** A JWT's three parts, the first two decoded so that the fuzzer reaches the JSON in them. */
  static Stream<Arguments> jwts() {
    String[] parts = JWT.split("\\.", -1);
    String header = new Base64URL(parts[0]).decodeToString();
    String payload = new Base64URL(parts[1]).decodeToString();
    return Stream.of(
        Arguments.of(header, payload, parts[2]),
        Arguments.of(header, payload, parts[2] + "="),
        Arguments.of(header, payload, "A".repeat(86)),
        Arguments.of("{\"alg\":\"none\"}", payload, ""),
        Arguments.of(header.replace("ES256", "HS256"), payload, parts[2]),
        Arguments.of(
            "{\"alg\":\"ES256\",\"kid\":\"9-x\",\"crit\":[\"b64\"],\"b64\":false,\"jwk\":{\"kty\":\"EC\"}}",
            "{\"iss\":\"us\"}",
            parts[2]));
  }

  static Stream<String> rings() {
    return Stream.of(
        RING.document().reveal(), KeyRing.generate().document().reveal(), "null", "{\"format\":2}");
  }

  @MethodSource("jwts")
  @FuzzTest
  void sessionJwt(@NotNull String header, @NotNull String payload, @NotNull String signature) {
    String text = Base64URL.encode(header) + "." + Base64URL.encode(payload) + "." + signature;
    try {
      assertThat(JWTS.examine(new Secret(text)).finish())
          .isEqualTo(Optional.of(CLAIMS).filter(any -> text.equals(JWT)));
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).isEqualTo(Reason.INVALID_CREDENTIAL);
      assertThat(text).isNotEqualTo(JWT);
    }
  }

  @MethodSource("rings")
  @FuzzTest
  void keyRing(@NotNull String document) {
    KeyRing ring;
    try {
      ring = KeyRing.parse(new Secret(document));
    } catch (KeyRingException e) {
      assertThat(e).hasNoCause().hasMessageMatching("[\\w ]{10,60}");
      return;
    }
    assertThat(KeyRing.parse(ring.document()).signingKeys()).isEqualTo(ring.signingKeys());
    assertThat(
            new LiveKeys(new FixedKeyRing(ring.document()), Es256.jdk(), WORLD.clock).publicKeys())
        .isNotEmpty()
        .noneMatch(key -> key.containsKey("d"));
  }
}
