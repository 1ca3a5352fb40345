package dev.storekey.testing.contract.laws;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.app.IssuedAppTokens;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.audit.Via;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Agent;
import dev.storekey.testing.Approvals;
import dev.storekey.testing.Race;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A code makes one grant, a refresh token has one successor, and a later use of either ends the
 * grant.
 */
public interface AppLaws extends StoreUnderTest {
  @Test
  default void refreshesAtOnceGetOneSuccessorAndAUseAfterTheGraceEndsTheGrant() {
    World world = new World(store());
    Agent agent = new Agent(world);
    IssuedAppTokens first = agent.connect(world.signedIn(Role.MERCH), SETTINGS_READ);
    world.clock.advance(Duration.ofMinutes(50));

    List<String> successors =
        Race.of(RACERS, i -> agent.refresh(first.refresh()).refresh().reveal());
    world.clock.advance(Duration.ofMinutes(2).minusMillis(1));
    IssuedAppTokens late = agent.refresh(first.refresh());

    assertThat(successors)
        .containsOnly(late.refresh().reveal())
        .doesNotContain(first.refresh().reveal());
    assertThat(Stream.of(first, late))
        .allSatisfy(
            tokens ->
                assertThat(world.actor(tokens.access()).id()).isEqualTo(first.id().actorId()));
    world.clock.advance(Duration.ofMillis(1));
    assertRefused(Reason.INVALID_GRANT, () -> agent.refresh(first.refresh()));
    assertRefused(Reason.INVALID_GRANT, () -> agent.refresh(late.refresh()));
    assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(late.access()));
    assertThat(world.events).filteredOn(event -> event.action() == Action.TOKEN_REUSED).hasSize(1);
  }

  @Test
  default void ofManyUsesOfACodeAtOnceOneGetsTokensAndTheOthersEndThem() {
    World world = new World(store());
    Agent agent = new Agent(world);
    Secret code = agent.codeFrom(world.signedIn(Role.MERCH), null, null, SETTINGS_READ);

    List<Optional<IssuedAppTokens>> replies =
        Race.of(RACERS, i -> Refusal.orEmpty(() -> agent.exchange(code)));

    assertThat(replies.stream().flatMap(Optional::stream))
        .singleElement()
        .satisfies(
            won -> assertRefused(Reason.CREDENTIAL_REVOKED, () -> world.actor(won.access())));
  }

  @Test
  default void ownersWhoDecideOnAppsAtOnceLoseNoDecision() {
    World world = new World(store());

    List<ClientId> blocked =
        Race.of(
            RACERS,
            i -> {
              Agent agent = new Agent(world);
              agent.decide(world.account.id(), AppRules.Decision.BLOCKED);
              return agent.id();
            });

    assertThat(store().accounts().find(world.account.id()).orElseThrow().rules().apps().decisions())
        .containsOnlyKeys(blocked);
  }

  @Test
  default void theTrailNamesTheAppAndItsPersonAndItsChainCoversBoth() {
    World world = new World(store());
    Agent agent = new Agent(world);
    SessionActor owner = world.signedIn(Role.OWNER);
    world.save(
        world.actor(agent.connect(owner, SETTINGS_WRITE).access()), Approvals.THEME, "{}", null);

    AuditEntry saved = store().auditTrail().last(world.account.id()).orElseThrow();

    assertThat(saved.via()).isEqualTo(new Via(agent.id().value(), owner.id().value()));
    assertThat(saved.names().actor()).isEqualTo("Planner '✓");
    assertThat(world.the(ReadAuditTrail.class).verify(owner, saved.hash()).isIntact()).isTrue();
  }
}
