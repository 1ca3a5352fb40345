package dev.storekey.testing.contract.ports;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.domain.access.Observed;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenId;
import dev.storekey.domain.token.TokenText;
import dev.storekey.domain.token.TokenUse;
import dev.storekey.testing.Race;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contract of {@link CliTokens}. */
public interface CliTokensContract extends StoreUnderTest {

  private CliTokens tokens() {
    return store().cliTokens();
  }

  private SessionActor creatorIn(Account account) {
    return Samples.actor(account, storedMember(account));
  }

  private CliToken storedToken(SessionActor creator, Instant at) {
    CliToken token = Samples.token(creator, ShopSet.ALL, at);
    assertThat(tokens().add(token)).isTrue();
    return token;
  }

  private CliToken storedToken() {
    return storedToken(creatorIn(storedAccount()), Samples.NOW);
  }

  private List<CliToken> everyPage(Permit permit, UserId creator, int limit) {
    List<CliToken> all = new ArrayList<>();
    for (Position after = Position.START; after != null; ) {
      Page<CliToken> page = tokens().list(permit, creator, new PageRequest(limit, after));
      assertThat(page.items()).isNotEmpty().hasSizeLessThanOrEqualTo(limit);
      all.addAll(page.items());
      after = page.next();
    }
    return all;
  }

  @Test
  default void aTokenOfFiveHundredShopsComesBackAsItWentIn() {
    ShopSet shops =
        new ShopSet.Listed(Stream.generate(Samples::domain).limit(500).collect(toSet()));
    CliToken token = Samples.token(creatorIn(storedAccount()), shops, Samples.NOW);

    assertThat(tokens().add(token)).isTrue();

    assertThat(tokens().find(token.id())).contains(token);
  }

  @Test
  default void addingNeverReplacesAToken() {
    CliToken token = storedToken();
    tokens().revoke(token.id(), Samples.NOW);

    assertThat(tokens().add(token)).isFalse();

    assertThat(tokens().find(token.id())).contains(token.revokedAt(Samples.NOW));
  }

  @Test
  default void changingATokenThatIsGoneCreatesNothing() {
    TokenId id = TokenText.generate(Samples.ENTROPY).id();

    assertThat(tokens().revoke(id, Samples.NOW)).isFalse();
    recordUse(id, Samples.NOW);
    assertThat(tokens().find(id)).isEmpty();
  }

  @Test
  default void aTokenIsRevokedOnceAndStaysRevokedWhateverRacesWithIt() {
    CliToken token = storedToken();

    List<Boolean> revoked =
        Race.of(
            RACERS,
            i -> {
              recordUse(token.id(), Samples.NOW.plus(Duration.ofHours(i)));
              return tokens().revoke(token.id(), Samples.NOW);
            });

    assertThat(revoked).containsOnlyOnce(true);
    assertThat(tokens().find(token.id()).orElseThrow().revokedAt()).isEqualTo(Samples.NOW);
  }

  @Test
  default void theLastUseMovesOnceAnHour() {
    CliToken token = storedToken();
    Instant anHourOn = Samples.NOW.plus(Duration.ofHours(1));

    assertThat(recordUse(token.id(), Samples.NOW)).contains(Samples.NOW);
    assertThat(recordUse(token.id(), anHourOn.minusMillis(1))).contains(Samples.NOW);
    assertThat(recordUse(token.id(), anHourOn)).contains(anHourOn);
  }

  @Test
  default void nodesThatRecordTheUsesOfTheSameTokensAtOnceLoseNone() {
    List<CliToken> stored = Stream.generate(this::storedToken).limit(4).toList();
    List<ShopDomain> shops = Stream.generate(Samples::domain).limit(RACERS).toList();

    Race.of(
        RACERS,
        i -> {
          TokenUse use = new TokenUse(Samples.NOW, new Observed(Set.of(), Set.of(shops.get(i))));
          tokens().recordUses(stored.stream().collect(toMap(CliToken::id, any -> use)));
          return i;
        });

    TokenUse all = new TokenUse(Samples.NOW, new Observed(Set.of(), Set.copyOf(shops)));
    assertThat(stored)
        .allSatisfy(token -> assertThat(tokens().find(token.id())).contains(token.after(all)));
  }

  /** Returns the last use that is stored afterwards. */
  private Optional<Instant> recordUse(TokenId id, Instant at) {
    tokens().recordUses(Map.of(id, new TokenUse(at, Observed.NOTHING)));
    return tokens().find(id).map(CliToken::lastUsedAt);
  }

  @Test
  default void pagesOfTokensRunNewestFirstWithNoGapOrRepeat() {
    Account account = storedAccount();
    SessionActor ada = creatorIn(account);
    SessionActor bob = creatorIn(account);
    storedToken();
    // Several share each millisecond, so that pages end in the middle of a tie.
    List<CliToken> expected =
        IntStream.range(0, 30)
            .mapToObj(i -> storedToken(i % 5 == 0 ? bob : ada, Samples.NOW.plusMillis(i / 4)))
            .sorted(
                comparing(CliToken::createdAt)
                    .reversed()
                    .thenComparing(token -> token.id().value()))
            .toList();
    UserId bobsId = bob.login().user();

    assertThat(everyPage(ada.require(), null, 3)).isEqualTo(expected);
    assertThat(everyPage(ada.require(), bobsId, 2))
        .isEqualTo(
            expected.stream().filter(token -> token.holder().user().equals(bobsId)).toList());
  }

  @Test
  default void aListingOfOverAThousandTokensIsComplete() {
    SessionActor creator = creatorIn(storedAccount());
    // With enough shops that a thousand tokens are more than one of DynamoDB's pages.
    ShopSet shops = new ShopSet.Listed(Stream.generate(Samples::domain).limit(40).collect(toSet()));
    List<CliToken> all =
        IntStream.range(0, 1200)
            .mapToObj(i -> Samples.token(creator, shops, Samples.NOW.minusMillis(i)))
            .toList();
    Race.of(
        3,
        third ->
            all.subList(third * 400, third * 400 + 400).stream().filter(tokens()::add).count());

    assertThat(everyPage(creator.require(), null, 1000)).isEqualTo(all);
  }
}
