package dev.storekey.domain.token;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.session.RefreshCookie;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.Sha256;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever passes for a credential is spelt exactly as Storekey would have written it. */
class CredentialsFuzzTest {
  private static final RefreshCookie.Key KEY =
      message -> HexFormat.of().formatHex(Sha256.of("key " + message));
  private static final Entropy ONES = bytes -> Arrays.fill(bytes, (byte) 1);
  private static final String TOKEN = TokenText.generate(ONES).whole().reveal();
  private static final String COOKIE =
      new RefreshCookie(new SessionId(ONES.newId()), 7).text(KEY).reveal();

  static Stream<String> seeds() {
    String invite = InviteText.generate(ONES).whole().reveal();
    return Stream.of(
        TOKEN,
        TOKEN + "=",
        TOKEN.toUpperCase(Locale.ROOT),
        COOKIE,
        COOKIE.replace(".7.", ".07."),
        invite,
        " " + invite + "\n");
  }

  /** A token's id is a hash of its secret, so no other token has the seed's id. */
  @MethodSource("seeds")
  @FuzzTest
  void tokenAndCookie(@NotNull String text) {
    Optional<TokenText> token = TokenText.tryParse(new Secret(text));
    token.ifPresent(read -> assertThat(read.whole().reveal()).isEqualTo(text));
    assertThat(token.filter(read -> TOKEN.contains(read.id().value())).isPresent())
        .isEqualTo(text.equals(TOKEN));
    assertThat(RefreshCookie.tryParse(new Secret(text), KEY).isPresent())
        .isEqualTo(text.equals(COOKIE));
  }

  @MethodSource("seeds")
  @FuzzTest
  void invite(@NotNull String text) {
    InviteText.tryParse(new Secret(text))
        .ifPresent(
            invite -> {
              assertThat(invite.whole().reveal()).isEqualTo(text.strip());
              assertThat(invite.toString()).doesNotContain(invite.secret().reveal());
            });
  }

  @ValueSource(
      strings = {
        "BCDF-GHJK",
        " bcdf ghjk\n",
        "BCDF–GHJK.secret.more",
        "BCDF-GHJA",
        "ßßßß",
        "BCDF-GHJK."
      })
  @FuzzTest
  void deviceAndUserCode(@NotNull String text) {
    UserCode.tryParse(text)
        .ifPresent(
            code -> {
              assertThat(code.text()).matches("[B-Z&&[^EIOUY]]{4}-[B-Z&&[^EIOUY]]{4}");
              assertThat(text.toUpperCase(Locale.ROOT))
                  .containsSubsequence(code.text().replace("-", "").split("", 8));
              assertThat(UserCode.tryParse(code.text()).map(UserCode::loginId))
                  .contains(code.loginId());
            });
    DeviceCode.tryParse(new Secret(text))
        .ifPresent(
            code -> {
              assertThat(code.secret().reveal()).isEqualTo(text.substring(text.indexOf('.') + 1));
              assertThat(DeviceCode.tryParse(code.whole()).map(again -> again.whole().reveal()))
                  .contains(code.whole().reveal());
            });
  }
}
