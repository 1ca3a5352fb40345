package dev.storekey.adapters.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class DataKeysTest {
  private final KeyRing ring = KeyRing.generate();
  private final DataKeys keys = new DataKeys(ring);

  @Test
  void aSealedSecretOpensAfterARotationAndOnlyWholeInItsContextUnderItsRing() {
    Sealed sealed = keys.seal(new Secret("shpat_✓"), "shop 1");
    String text = sealed.ciphertext();

    assertThat(new DataKeys(ring.rotated(true)).open(sealed, "shop 1").orElseThrow().reveal())
        .isEqualTo("shpat_✓");
    assertThat(keys.seal(new Secret("shpat_✓"), "shop 1")).isNotEqualTo(sealed);
    assertThat(keys.open(sealed, "shop 2")).isEmpty();
    assertThat(new DataKeys(KeyRing.generate()).open(sealed, "shop 1")).isEmpty();
    for (String altered :
        List.of(
            "",
            "!",
            text.substring(0, 20),
            text.substring(4),
            (text.startsWith("A") ? "B" : "A") + text.substring(1))) {
      assertThat(keys.open(new Sealed(altered), "shop 1")).isEmpty();
    }
  }

  /**
   * The expected value is from openssl's HKDF and HMAC. Stored chains depend on it never changing.
   */
  @Test
  void aPurposesKeyIsHkdfOfTheDataKey() {
    DataKeys known =
        new DataKeys(
            new KeyRing(
                1,
                0,
                ring.current(),
                null,
                new Secret(Base64.getEncoder().encodeToString(new byte[32]))));

    assertThat(known.macFor("audit").apply("message"))
        .isEqualTo("5f4206e87dfc30bcf98250a945811e84972058a76ce1471eb42850624419f262");
  }
}
