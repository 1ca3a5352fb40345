package dev.storekey.domain.shared;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EmailTest {
  @Test
  void anAddressIsTheSameWhateverItsCaseAndHoweverItsAccentsAreComposed() {
    Email typed = new Email(" Zoe\u0308@Example.TEST. ");
    assertThat(typed.isSameAs(new Email("zoë@example.test"))).isTrue();
    assertThat(typed.isSameAs(new Email("zoe@example.test"))).isFalse();
  }

  @Test
  void anAddressIsUnderItsDomainAndEachOneAboveThat() {
    assertThat(new Email("\"a@b\"@Mail.Trash.test").domains())
        .containsExactly("mail.trash.test", "trash.test", "test");
  }
}
