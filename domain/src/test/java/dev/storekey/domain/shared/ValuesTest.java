package dev.storekey.domain.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {

  @ParameterizedTest
  @ValueSource(
      strings = {"shop.acme.test", "Shop.ACME.test", " shop.acme.test\n", "shop.acme.test."})
  void aShopIsTheSameHoweverItsDomainIsTyped(String typed) {
    assertThat(new ShopDomain(typed).value()).isEqualTo("shop.acme.test");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "*",
        "a..b",
        "-a.test",
        "a-.test",
        "a b.test",
        "https://a.test",
        "a.test/",
        "a.test:80",
        "a_b.test",
        "\u212Aiosk.test",
        "a.test.."
      })
  void whatIsNoHostNameIsNoShop(String typed) {
    assertThatThrownBy(() -> new ShopDomain(typed)).hasMessageStartingWith("shop must be a domain");
  }

  @Test
  void aDomainHasAtMost253CharactersAndALabel63() {
    String longest = ("a".repeat(63) + ".").repeat(3) + "a".repeat(61);

    assertThat(new ShopDomain(longest).value()).hasSize(253);
    assertThatThrownBy(() -> new ShopDomain(longest + "a")).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> new ShopDomain("a".repeat(64))).isInstanceOf(Refusal.class);
  }

  @Test
  void aNameHasAtMost200CharactersHoweverManyBytesThoseTake() {
    assertThat(Text.name("name", " " + "🛍".repeat(200) + " ")).isEqualTo("🛍".repeat(200));
    assertThatThrownBy(() -> Text.name("name", "x".repeat(201)))
        .hasMessage("name must be at most 200 characters.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "a\nb", "a\0b", "a\u001b[31m", "a\uD83D", " a", "a "})
  void anIdIsOneExactLine(String text) {
    assertThatThrownBy(() -> new AccountId(text))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.extensions()).containsEntry("field", "account_id"));
  }

  @Test
  void displayTextIsMadeToFit() {
    assertThat(Text.clipped("a\r\n🛍bc", 3)).isEqualTo("a🛍b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ada", "@example.test", "ada@", ""})
  void anEmailHasSomethingOnBothSidesOfItsAt(String text) {
    assertThatThrownBy(() -> new Email(text)).hasMessageStartingWith("email must");
  }

  @Test
  void aSecretAndItsHashDoNotPrint() {
    Secret secret = new Secret("abc");

    assertThat(secret.hash().hex())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assertThat(secret.hash().matches(new Secret("abc"))).isTrue();
    assertThat(secret.hash().matches(new Secret("abd"))).isFalse();
    assertThat(secret + " " + secret.hash()).isEqualTo("Secret[redacted] SecretHash[redacted]");
  }

  @ParameterizedTest
  @CsvSource({
    "acme,tenant_acme",
    "My Shop!,tenant_my_shop",
    "a-b,tenant_a_b",
    "café 9,tenant_caf_9"
  })
  void aSchemaIsNamedAfterItsAccount(String account, String schema) {
    assertThat(TenantSchema.choicesFor(new AccountId(account)).get(0).value()).isEqualTo(schema);
  }

  @ParameterizedTest
  @ValueSource(strings = {"!!!", "日本", "_"})
  void aNameThatReducesToNothingIsNoticedAndStillHasASchema(String account) {
    assertThat(TenantSchema.canBeNamedAfter(new AccountId(account))).isFalse();
    assertThat(TenantSchema.choicesFor(new AccountId(account)).get(1).value())
        .matches("tenant_account_[0-9a-f]{8}");
  }

  @Property(seed = "1")
  void everySchemaChoiceFitsPostgresAndTheLastIsTheAccountsAlone(
      @ForAll @CharRange(from = '!', to = '~') @StringLength(max = 198) String tail) {
    List<TenantSchema> one = TenantSchema.choicesFor(new AccountId("a" + tail + "-"));
    List<TenantSchema> other = TenantSchema.choicesFor(new AccountId("a" + tail + "+"));

    assertThat(one).allMatch(schema -> schema.value().matches("tenant_[a-z0-9_]{1,56}"));
    assertThat(one.get(0)).isEqualTo(other.get(0));
    assertThat(one.get(2)).isNotIn(other);
  }

  @Test
  void anIdThatADecoderCouldNotReadIsRefused() {
    assertThatThrownBy(() -> new UserId("\uFFFDda")).hasMessage("sub must be valid UTF-8.");
  }

  @Test
  void shopsAreInAlphabeticalOrder() {
    assertThat(new ShopDomain("B.test")).isGreaterThan(new ShopDomain("a.test"));
  }

  @Test
  void neitherHalfOfASurrogatePairIsShown() {
    assertThat(Text.clipped("\uDFFFa\uD800", 9)).isEqualTo("a");
  }
}
