package dev.storekey.domain.federation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.domain.shared.Email;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DomainSpellingsTest {
  @ParameterizedTest
  @CsvSource({
    "gärten.test, xn--grten-gra.test",
    "GA\u0308RTEN.Test., xn--grten-gra.test",
    "XN--GRTEN-GRA.test, xn--grten-gra.test",
    "faß.de, xn--fa-hia.de",
    "βόλος.com, xn--nxasmm1c.com",
    "ΒΌΛΟΣ.com, xn--nxasmq6b.com",
    "نامه\u200Cای.com, xn--mgba3gch31f060k.com",
    "ශ්\u200Dරී.com, xn--10cl1a0b660p.com",
    "例え。テスト, xn--r8jz45g.xn--zckzah",
    "ａｃｍｅ.test, acme.test",
    // RFC 3492, section 7.1, samples B and L.
    "他们为什么不说中文.test, xn--ihqwcrb4cv8a8dqg056pqjye.test",
    "3年B組金八先生.test, xn--3b-ww4c5e180e575a65lsy2b.test"
  })
  void aDomainIsOneThingInEitherSpelling(String typed, String ascii) {
    Email email = new Email("Pat@" + typed);

    assertThat(new EmailDomain(typed).value()).isEqualTo(ascii);
    assertThat(EmailDomain.of(email)).hasValue(new EmailDomain(ascii));
    assertThat(email.isSameAs(new Email("pat@" + ascii))).isTrue();
    assertThat(email.fingerprint()).isEqualTo(new Email("pat@" + ascii).fingerprint());
  }

  @ParameterizedTest
  @CsvSource({
    "faß.de, fass.de",
    "βόλος.com, βόλοσ.com",
    "ısı.test, isi.test",
    "gärten.test, garten.test"
  })
  void domainsThatCanHaveDifferentOwnersStayApart(String one, String other) {
    assertThat(new EmailDomain(one)).isNotEqualTo(new EmailDomain(other));
    assertThat(new Email("pat@" + one).isSameAs(new Email("pat@" + other))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"acme", "@acme.test", "acme..test", "ac\u200Dme.test", "a b.test", "*.acme.test"})
  void whatIsNoDomainIsRefused(String text) {
    assertThatThrownBy(() -> new EmailDomain(text)).hasMessageStartingWith("domains must");
  }

  /** A store may hold any of these, and gives back what was last written. */
  @Test
  void aDomainOfAnyLettersOrNumbersLoadsAndKeepsItsSpelling() {
    IntStream.range(0, 0x3400)
        .mapToObj(Character::toString)
        .filter(letter -> letter.matches("[\\p{L}\\p{N}]"))
        .map(letter -> new EmailDomain("a" + letter + ".test"))
        .forEach(domain -> assertThat(new EmailDomain(domain.value())).isEqualTo(domain));
    String tooLongForDns = "ä.".repeat(100) + "test";
    assertThat(new EmailDomain(tooLongForDns).value()).isEqualTo(tooLongForDns);
  }
}
