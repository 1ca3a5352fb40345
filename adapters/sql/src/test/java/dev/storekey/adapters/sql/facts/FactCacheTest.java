package dev.storekey.adapters.sql.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.store.Fact;
import dev.storekey.domain.token.TokenText;
import dev.storekey.testing.Samples;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FactCacheTest {
  private static final String ROW = "x".repeat(200);

  private final FactCache cache = new FactCache(90_000);

  @Test
  void itHoldsNoMoreThanItsBytes() {
    List<Fact.OfShop> facts =
        Stream.generate(() -> new Fact.OfShop(Samples.domain())).limit(1000).toList();

    facts.forEach(fact -> cache.put(fact, ROW, Optional.empty()));

    assertThat(facts.stream().filter(fact -> cache.get(fact) != null)).hasSize(100);
  }

  @Test
  void unknownCredentialsAreNotKeptAndSoPushNothingOut() {
    Fact.OfShop known = new Fact.OfShop(Samples.domain());
    cache.put(known, ROW, Optional.empty());
    List<Fact.OfToken> unknown =
        Stream.generate(() -> new Fact.OfToken(TokenText.generate(Samples.ENTROPY).id()))
            .limit(1000)
            .toList();

    unknown.forEach(fact -> cache.put(fact, null, Optional.empty()));

    assertThat(unknown).allMatch(fact -> cache.get(fact) == null);
    assertThat(cache.get(known)).isNotNull();
  }
}
