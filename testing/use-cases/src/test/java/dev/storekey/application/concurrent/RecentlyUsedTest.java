package dev.storekey.application.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RecentlyUsedTest {
  @Test
  void whatIsUsedStaysAndTheRestGoesWithinTwiceTheBound() {
    RecentlyUsed<Integer, String> map = new RecentlyUsed<>(3);
    map.put(-1, "used");
    map.put(0, "unused");

    for (int key = 1; key <= 4; key++) {
      map.put(key, "new");
      assertThat(map.get(-1)).contains("used");
    }

    assertThat(map.get(0)).isEmpty();
    assertThat(map.get(4)).contains("new");
  }
}
