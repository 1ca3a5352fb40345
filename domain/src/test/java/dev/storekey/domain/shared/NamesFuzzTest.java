package dev.storekey.domain.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.code_intelligence.jazzer.mutation.annotation.NotNull;
import dev.storekey.domain.access.ActorId;
import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.params.provider.ValueSource;

/** A name that is accepted is one line, survives being stored, and reads back as itself. */
class NamesFuzzTest {
  @ValueSource(
      strings = {
        "user:auth0|a:b",
        "token:abcdefgh2345",
        "api_key:x",
        "shopify_user:42",
        "user:",
        ":a",
        "User:a",
        "user: a",
        "user:é🛍"
      })
  @FuzzTest
  void actorId(@NotNull String text) {
    accepted(() -> ActorId.parse(text))
        .ifPresent(
            actor -> {
              assertThat(actor.value()).isEqualTo(text);
              assertThat(actor.id()).isNotBlank().isEqualTo(text.split(":", 2)[1].strip());
              assertStorable(text);
            });
  }

  @ValueSource(
      strings = {
        "Shop.Acme.test.",
        " a-b.test ",
        "a..test",
        "-a.test",
        "\u212a.test",
        "a.test/x",
        "a.test:80",
        "a@b.test"
      })
  @FuzzTest
  void shopDomain(@NotNull String text) {
    accepted(() -> new ShopDomain(text))
        .ifPresent(
            shop -> {
              assertThat(new ShopDomain(shop.value())).isEqualTo(shop);
              assertThat(text.strip())
                  .matches("[a-zA-Z0-9.-]+")
                  .startsWithIgnoringCase(shop.value());
              assertThat(URI.create("https://" + shop.value() + "/admin").getAuthority())
                  .isEqualTo(shop.value());
            });
  }

  @ValueSource(strings = {"Ada@Acme.test", "a@b@c.test.", "e\u0301@x.test", "@a", "a@.", "İ@ΑΣ"})
  @FuzzTest
  void email(@NotNull String text) {
    accepted(() -> new Email(text))
        .ifPresent(
            email -> {
              assertThat(new Email(email.value())).isEqualTo(email);
              assertThat(email.domains())
                  .isNotEmpty()
                  .allMatch(domain -> email.folded().endsWith(domain) && !domain.contains("@"));
              assertStorable(email.value());
            });
  }

  @ValueSource(
      strings = {
        "Acme & Söhne",
        "\"; DROP SCHEMA public; --",
        "___",
        "a-very-long-name-that-will-not-fit-in-sixty-three-bytes-of-identifier"
      })
  @FuzzTest
  void tenantSchema(@NotNull String text) {
    accepted(() -> new AccountId(text))
        .ifPresent(
            account ->
                assertThat(TenantSchema.choicesFor(account))
                    .isNotEmpty()
                    .allMatch(schema -> schema.value().matches("tenant_[a-z0-9_]{1,56}")));
  }

  private static void assertStorable(String text) {
    assertThat(text)
        .doesNotContainPattern("[\\p{Cc}\\uFFFD]")
        .isEqualTo(new String(text.getBytes(UTF_8), UTF_8));
  }

  private static <T> Optional<T> accepted(Supplier<T> parse) {
    try {
      return Optional.of(parse.get());
    } catch (Refusal refusal) {
      assertThat(refusal.reason()).isEqualTo(Reason.INVALID_REQUEST);
      assertThat(refusal.detail()).startsWith(refusal.extensions().get("field") + " ");
      return Optional.empty();
    }
  }
}
