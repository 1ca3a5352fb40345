package dev.storekey.adapters.web.http.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedEmailsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        " pat@shop.test ",
        "<pat@shop.test>",
        "Pat Lane <pat@shop.test>",
        "\"Lane, Pat\" <pat@shop.test>",
        "Lane, Pat <pat@shop.test>",
        "Zoë O'Neil <pat@shop.test>;",
        "=?UTF-8?Q?Zo=C3=AB?= <pat@shop.test>",
        "pat@shop.test (Pat Lane)",
        "pat@shop.test,",
        "mailto:pat@shop.test",
        "MAILTO:pat%40shop.test?subject=Hello%20Pat",
        "Pat Lane <mailto:pat@shop.test>",
        "pat@shop.test <mailto:pat@shop.test>"
      })
  void theOneAddressIsFound(String text) {
    assertThat(TypedEmails.parse(text).value()).isEqualTo("pat@shop.test");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Pat.O'Neil+a%41@Shop.test", "zoë@gärten.test", "用户@例え.テスト", "pat@shop.test."})
  void aPlainAddressStaysAsItWasTyped(String text) {
    assertThat(TypedEmails.parse(text).value()).isEqualTo(text);
    assertThat(TypedEmails.parse("Pat <" + text + ">").value()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Pat Lane",
        "pat@shop.test, sam@shop.test",
        "pat@shop.test; sam@shop.test",
        "pat@shop.test sam@shop.test",
        "pat@shop.test/sam@shop.test",
        "Pat <pat@shop.test>, Sam <sam@shop.test>",
        "Pat <pat@shop.test> sam@shop.test",
        "Pat <pat@shop.test>, sam.pat@shop.test",
        "sam@shop.test <pat@shop.test>",
        "mailto:pat@shop.test,sam@shop.test",
        "mailto:pat%zz@shop.test",
        "pat,lane@shop.test",
        "pat lane@shop.test",
        "pat@shop,test",
        "'pat@shop.test'",
        "pat\u200B@shop.test"
      })
  void anythingElseIsRefusedRatherThanGuessedAt(String text) {
    assertThatThrownBy(() -> TypedEmails.parse(text)).hasMessageStartingWith("email must");
  }
}
