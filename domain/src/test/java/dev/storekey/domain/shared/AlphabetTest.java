package dev.storekey.domain.shared;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AlphabetTest {
  @Test
  void itHasTheAsciiCharactersOfItsClassAndNoOthers() {
    Alphabet alphabet = new Alphabet("[^b-y]");

    for (char c = 0; c < 512; c++) {
      assertThat(alphabet.has(c)).as("%d", (int) c).isEqualTo(c < 'b' || (c > 'y' && c < 128));
    }
  }

  @Test
  void oneOtherCharacterAnywhereIsEnough() {
    Alphabet alphabet = new Alphabet("[a-c]");

    assertThat(new String[] {"", "a", "cab"}).allMatch(alphabet::matches);
    assertThat(new String[] {"xab", "axb", "abx", "ab\n", "á"}).noneMatch(alphabet::matches);
  }
}
