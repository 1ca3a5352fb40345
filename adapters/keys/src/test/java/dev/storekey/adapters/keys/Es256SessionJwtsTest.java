package dev.storekey.adapters.keys;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.application.port.common.Effort;
import dev.storekey.application.port.session.SessionJwts;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.World;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Es256SessionJwtsTest {
  private static final String ISSUER = "https://issuer.test";

  private final World world = new World();
  private final SessionClaims claims = world.logIn(world.join(Role.OWNER), null).claims();
  private final KeyRing ring = KeyRing.generate();

  private KeyFile file;
  private LiveKeys keys;
  private SessionJwts jwts;

  @BeforeEach
  void start(@TempDir Path folder) {
    file = new KeyFile(folder.resolve("keys.json"));
    file.create(ring);
    keys = new LiveKeys(file, Es256.fastest(), world.clock);
    jwts = new Es256SessionJwts(keys, ISSUER);
  }

  @Test
  void whatOneProviderSignsTheOtherVerifies() {
    SessionJwts onTheJdk =
        new Es256SessionJwts(new LiveKeys(file, Es256.jdk(), world.clock), ISSUER);

    assertThat(onTheJdk.examine(jwts.sign(claims)).finish()).contains(claims);
    assertThat(jwts.examine(onTheJdk.sign(claims)).finish()).contains(claims);
  }

  @Test
  void aSignatureIsVerifiedOnce() {
    SessionJwts otherNode = new Es256SessionJwts(keys, ISSUER);
    Secret jwt = otherNode.sign(claims);
    SessionClaims first = jwts.examine(jwt).finish().orElseThrow();
    // From here on, any signature that is really checked fails.
    keys.current()
        .verifiers()
        .replaceAll((id, verifier) -> Es256.jdk().verifier(KeyRing.generate().current()));

    assertThat(jwts.examine(new Secret(jwt.reveal())).finish()).containsSame(first);
    assertRefused(Reason.INVALID_CREDENTIAL, () -> jwts.examine(otherNode.sign(claims)).finish());
    assertThat(jwts.examine(jwts.sign(claims)).finish()).contains(claims);
  }

  @Test
  void onlyASignatureThatIsNewToThisNodeIsAnEffortAndOnlyANewKeyAWait() {
    LiveKeys otherKeys = new LiveKeys(file, Es256.fastest(), world.clock);
    SessionJwts otherNode = new Es256SessionJwts(otherKeys, ISSUER);
    Secret theirs = otherNode.sign(claims);
    Secret ours = jwts.sign(claims);

    assertThat(jwts.examine(new Secret("an-api-key")).effort()).isEqualTo(Effort.SLIGHT);
    assertThat(jwts.examine(ours).effort()).isEqualTo(Effort.SLIGHT);
    assertThat(jwts.examine(theirs).effort()).isEqualTo(Effort.COMPUTING);
    jwts.examine(theirs).finish();
    assertThat(jwts.examine(theirs).effort()).isEqualTo(Effort.SLIGHT);
    otherKeys.rotate(true);
    assertThat(jwts.examine(otherNode.sign(claims)).effort()).isEqualTo(Effort.WAITING);
    keys.reload();
    assertRefused(Reason.INVALID_CREDENTIAL, () -> jwts.examine(ours).finish());
  }

  @Test
  void thePreviousKeyStillVerifiesAndTheOneBeforeItDoesNot() {
    Secret jwt = jwts.sign(claims);

    keys.rotate(false);
    assertThat(jwts.examine(jwt).finish()).contains(claims);
    assertThat(keys.publicKeys())
        .hasSize(2)
        .allSatisfy(key -> assertThat(key).containsKey("kid").doesNotContainKey("d"));

    keys.rotate(false);
    assertRefused(Reason.INVALID_CREDENTIAL, () -> jwts.examine(jwt).finish());
  }

  @Test
  void theKillSwitchReachesAJwtThatWasAlreadyVerified() {
    Secret jwt = jwts.sign(claims);
    assertThat(jwts.examine(jwt).finish()).isPresent();

    keys.rotate(true);

    assertRefused(Reason.INVALID_CREDENTIAL, () -> jwts.examine(jwt).finish());
  }

  @Test
  void noAlterationOfAnyCharacterPasses() {
    String jwt = jwts.sign(claims).reveal();
    List<String> altered = new ArrayList<>(List.of(jwt + "=", jwt + "!", jwt + " ", jwt + "."));
    for (int i = 0; i < jwt.length(); i++) {
      altered.add(jwt.substring(0, i) + (char) (jwt.charAt(i) + 1) + jwt.substring(i + 1));
    }

    assertThat(altered).noneMatch(this::passes);
  }

  @Test
  void aJwtThatNamesUsAndIsNotOurSessionFailsAsASession() throws JOSEException {
    JWTClaimsSet ours = ClaimsFormat.write(ISSUER, claims);
    String keyId = ring.current().getKeyID();
    JWSSigner ourKey = new ECDSASigner(ring.current());

    assertThat(passes(signed(ours, JWSAlgorithm.ES256, keyId, ourKey))).isTrue();
    for (String forged :
        List.of(
            new PlainJWT(ours).serialize(),
            signed(ours, JWSAlgorithm.ES256, keyId, new ECDSASigner(KeyRing.generate().current())),
            signed(ours, JWSAlgorithm.ES256, "unknown", ourKey),
            signed(ours, JWSAlgorithm.ES256, null, ourKey),
            signed(
                ours,
                JWSAlgorithm.HS256,
                keyId,
                new MACSigner(ring.current().toECPublicKey().getEncoded())),
            signed(
                new JWTClaimsSet.Builder(ours).claim("token_use", "id").build(),
                JWSAlgorithm.ES256,
                keyId,
                ourKey),
            signed(
                new JWTClaimsSet.Builder(ours).subject("token:x").build(),
                JWSAlgorithm.ES256,
                keyId,
                ourKey),
            signed(
                new JWTClaimsSet.Builder(ours).claim("exp", null).build(),
                JWSAlgorithm.ES256,
                keyId,
                ourKey))) {
      assertRefused(Reason.INVALID_CREDENTIAL, () -> jwts.examine(new Secret(forged)).finish());
    }
  }

  @Test
  void whatDoesNotNameUsIsLeftForOthers() {
    String foreign = new Es256SessionJwts(keys, "someone-else").sign(claims).reveal();

    for (String text : List.of(foreign, "", "a.b.c", "..", "e30.bnVsbA.x", "an-api-key")) {
      assertThat(jwts.examine(new Secret(text)).finish()).isEmpty();
    }
  }

  /** RFC 7515, appendix A.3. Its S is in the upper half of the range. */
  @Test
  void bothProvidersAcceptThePublishedVector() throws Exception {
    ECKey key =
        new ECKey.Builder(
                Curve.P_256,
                new Base64URL("f83OJ3D2xF1Bg8vub9tLe1gHMzV76e8Tus9uPHvRVEU"),
                new Base64URL("x_FEzRu9m36HLN_tue659LNpXW6pCyStikYjKIWI5a0"))
            .build();
    String jws =
        "eyJhbGciOiJFUzI1NiJ9"
            + ".eyJpc3MiOiJqb2UiLA0KICJleHAiOjEzMDA4MTkzODAsDQogImh0dHA6Ly9leGFtcGxlLmNvbS9pc19yb290Ijp0cnVlfQ"
            + ".DtEhU3ljbEg8L38VWAfUAqOyKAM6-Xx-F4GawxaepmXFCgfTjDxw5djxLa8ISlSApmWQxfKTUJqPP3-Kg6NU1Q";

    assertThat(JWSObject.parse(jws).verify(Es256.fastest().verifier(key))).isTrue();
    assertThat(JWSObject.parse(jws).verify(Es256.jdk().verifier(key))).isTrue();
  }

  private boolean passes(String jwt) {
    try {
      return jwts.examine(new Secret(jwt)).finish().isPresent();
    } catch (Refusal e) {
      return false;
    }
  }

  private static String signed(
      JWTClaimsSet claims, JWSAlgorithm algorithm, String keyId, JWSSigner signer)
      throws JOSEException {
    SignedJWT jwt = new SignedJWT(new JWSHeader.Builder(algorithm).keyID(keyId).build(), claims);
    jwt.sign(signer);
    return jwt.serialize();
  }
}
