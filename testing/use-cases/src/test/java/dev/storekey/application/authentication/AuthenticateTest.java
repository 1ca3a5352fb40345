package dev.storekey.application.authentication;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.memory.MemoryStore;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.revocation.ProviderLogouts;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Meanwhile;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AuthenticateTest {
  private final MemoryStore store = new MemoryStore();
  private final Meanwhile meanwhile = new Meanwhile();
  private final World world =
      new World(store, meanwhile.watching(CliTokens.class, store.cliTokens()));
  private final Identity ada = world.join(Role.MEMBER);
  private final Secret jwt = world.logIn(ada);
  private final Secret token = world.mint(jwt, null).text();
  private final Secret key = world.importKey(KeyScope.READ);
  private final AuthenticateBrowser browsers = world.the(AuthenticateBrowser.class);

  private Optional<Actor> introspect(Secret credential) {
    return world
        .the(Authenticate.class)
        .introspect(world.operator, credential, null, world.the(DirectReads.class));
  }

  @Test
  void introspectionFindsNothingInABadCredentialButDoesNotHideAnOutage() {
    assertThat(introspect(token).flatMap(Actor::display)).contains("ci");
    assertThat(introspect(new Secret("junk"))).isEmpty();
    meanwhile.failNext("find");
    assertRefused(Reason.STORE_UNAVAILABLE, () -> introspect(token));
  }

  @Test
  void aCookieHoldsASessionOrASealedKeyAndNeverABareCredential() {
    Secret sealed = browsers.signInWithKey(key, Samples.DEVICE);
    assertThat(sealed.reveal()).doesNotContain(key.reveal());
    assertThat(browsers.cookie(sealed).id()).isEqualTo(world.actor(key).id());
    assertThat(browsers.cookie(jwt).id()).isEqualTo(ActorId.of(ada.user()));
    assertThat(world.events).extracting(AuditEvent::action).endsWith(Action.LEGACY_SIGNED_IN);
    assertRefused(Reason.INVALID_CREDENTIAL, () -> browsers.cookie(token));
    assertRefused(Reason.INVALID_CREDENTIAL, () -> browsers.cookie(key));
  }

  @Test
  void theKillSwitchEndsASignInWithAKey() {
    Secret sealed = browsers.signInWithKey(key, Samples.DEVICE);
    world.signer.rotate(true);

    assertRefused(Reason.CREDENTIAL_REVOKED, () -> browsers.cookie(sealed));
  }

  @Test
  void aWrongKeyCountsAgainstItsAddressAndOneTooLongForACookieIsNotTried() {
    assertRefused(
        Reason.AUTHENTICATION_FAILED,
        () -> browsers.signInWithKey(new Secret("k".repeat(2800)), Samples.DEVICE));
    assertRefused(
        Reason.INVALID_REQUEST,
        () -> browsers.signInWithKey(new Secret("k".repeat(2801)), Samples.DEVICE));
    assertThat(world.rateLimiter.failures).containsExactly(Samples.DEVICE.address());
  }

  @Test
  void aPersonShowsASessionOrTheProvidersJwtAndNeverAToken() {
    Secret identityToken = world.provider.tokenFor(ada, "head.claims.signature");
    AuthenticatePerson people =
        new AuthenticatePerson(
            world.the(Authenticate.class),
            world.signer,
            new AuthenticateIdentity(world.provider, world.the(ProviderLogouts.class)),
            Samples.membershipsIn(store),
            world.the(KnownAccounts.class),
            world.the(DirectReads.class),
            () -> Policy.NONE);
    assertThat(people.bearer(identityToken)).isEqualTo(new Person(ada, null));
    assertThat(people.bearer(jwt).session().id()).isEqualTo(ActorId.of(ada.user()));
    assertRefused(Reason.SESSION_REQUIRED, () -> people.bearer(token));
  }

  @Test
  void aSessionReachesItsOwnWorkspaceAndAnIdentityTokenAllOfThePersons() {
    AuthenticatePerson people = world.the(AuthenticatePerson.class);
    Account second = world.newAccount();
    world.setRole(second, ada, Role.OWNER);
    Identity vouchedFor = world.the(AuthenticateIdentity.class).token(world.provider.tokenFor(ada));
    assertThat(people.in(new Person(vouchedFor, null), second.id()).requireOwner().tenant())
        .isEqualTo(second.tenant());
    assertRefused(Reason.NOT_FOUND, () -> people.in(people.of(world.session(jwt)), second.id()));
  }
}
