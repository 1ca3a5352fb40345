package dev.storekey.domain.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.codec.binary.Base32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokenTextTest {

  @Property(seed = "1")
  void aTokenFollowsTheFormatAndReadsBack(@ForAll @Size(32) byte[] random) {
    TokenText token = generate(random);
    String secret = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    String id =
        new Base32()
            .encodeAsString(Sha256.of("mqsft:" + secret))
            .substring(0, 12)
            .toLowerCase(Locale.ROOT);

    assertThat(token.whole().reveal()).isEqualTo("mqsft_" + id + "_" + secret);
    assertThat(TokenText.tryParse(token.whole()).orElseThrow().secret().reveal()).isEqualTo(secret);
    assertThat(token.toString()).doesNotContain(secret);
  }

  @Property(seed = "1")
  void anyOneMistakeIsCaughtWithNoLookUp(
      @ForAll @Size(32) byte[] random,
      @ForAll @IntRange(max = 61) int position,
      @ForAll @CharRange(from = '!', to = '~') char typo) {
    String text = generate(random).whole().reveal();
    Assume.that(text.charAt(position) != typo);
    String before = text.substring(0, position);

    assertThat(TokenText.tryParse(new Secret(before + typo + text.substring(position + 1))))
        .isEmpty();
    assertThat(TokenText.tryParse(new Secret(before + text.substring(position + 1)))).isEmpty();
    assertThat(TokenText.tryParse(new Secret(text + typo))).isEmpty();
  }

  @Test
  void aSecretMadeOfUnderscoresIsReadByPosition() {
    byte[] ones = new byte[32];
    Arrays.fill(ones, (byte) 0xff);

    assertThat(TokenText.tryParse(generate(ones).whole()).orElseThrow().secret().reveal())
        .isEqualTo("_".repeat(42) + "8");
  }

  /** RFC 4648, section 10, less the padding. */
  @ParameterizedTest
  @CsvSource({
    "f,my",
    "fo,mzxq",
    "foo,mzxw6",
    "foob,mzxw6yq",
    "fooba,mzxw6ytb",
    "foobar,mzxw6ytboi"
  })
  void idsAreWrittenInBase32(String input, String encoded) {
    assertThat(TokenId.startOf(Arrays.copyOf(input.getBytes(UTF_8), 8)).value())
        .startsWith(encoded);
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 0, 366})
  void aTokenAlwaysExpiresAndWithinAYear(long days) {
    assertThat(request(365).lifetime()).hasDays(365);
    assertThatThrownBy(() -> request(days)).hasMessage("expires_in_days must be from 1 to 365.");
  }

  private static TokenRequest request(long days) {
    return new TokenRequest("ci", TokenRequest.DEFAULT_SCOPES, ShopSet.ALL, Duration.ofDays(days));
  }

  private static TokenText generate(byte[] random) {
    return TokenText.generate(bytes -> System.arraycopy(random, 0, bytes, 0, bytes.length));
  }
}
