package dev.storekey.testing;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageShops;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.port.store.Fact;
import dev.storekey.application.session.Proof;
import dev.storekey.application.session.StartStoreSession;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.token.Trust;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Each kind of credential, which between them rest on every kind of fact. */
public enum Bearer {
  SESSION,
  SHOP_SESSION,
  TOKEN,
  TOKEN_OF_A_CUSTOM_ROLE,
  SERVICE_TOKEN,
  JOB_TOKEN,
  IMPORTED_KEY;

  /** A credential that may read the world's shop, and a write that takes that right away. */
  public record Issued(Secret credential, Runnable takeAway) {}

  public Issued issueIn(World world) {
    Staff staff = new Staff(world);
    Identity person = staff.hire("MEMBER", null);
    return switch (this) {
      case SESSION -> {
        Secret jwt = world.logIn(person);
        SessionId session = world.session(jwt).login().session();
        yield new Issued(jwt, () -> world.store.sessions().end(session, Samples.NOW));
      }
      case SHOP_SESSION -> {
        Proof proof = new Proof.Tokens(world.provider.tokenFor(person), null);
        yield new Issued(
            world.the(StartStoreSession.class).start(proof, world.shop, Samples.DEVICE).jwt(),
            () ->
                world
                    .the(ManageShops.class)
                    .remove(world.operator, world.account.id(), world.shop));
      }
      case TOKEN ->
          new Issued(world.mint(world.logIn(person), null).text(), () -> world.remove(person));
      case TOKEN_OF_A_CUSTOM_ROLE -> {
        staff.define("reader", SETTINGS_READ, Scope.TOKENS_MANAGE);
        staff.put(person, "reader", ShopSet.only(world.shop));
        yield new Issued(
            world.mint(world.logIn(person), null, SETTINGS_READ).text(),
            () -> staff.define("reader", Scope.TOKENS_MANAGE));
      }
      case SERVICE_TOKEN -> {
        ServiceAccount service = staff.service("MEMBER", ShopSet.ALL);
        yield new Issued(
            staff.tokenOf(service, null).text(),
            () -> world.store.serviceAccounts().remove(service.account(), service.id()));
      }
      case JOB_TOKEN -> {
        Delegations jobs = new Delegations(world);
        Trust trust = jobs.trust(staff.owner, Delegations.MAIN, ShopSet.ALL, SETTINGS_READ);
        yield new Issued(
            jobs.exchange(jobs.job(Delegations.MAIN), null).text(),
            () -> world.store.trusts().remove(staff.owner.require(), trust.id()));
      }
      case IMPORTED_KEY ->
          new Issued(
              world.importKey(KeyScope.READ),
              () -> world.store.legacyModes().setByService(world.account.id(), LegacyMode.DENY));
    };
  }

  /** The decision of a check for reading the world's shop. */
  public static Function<Reads, Permit> check(World world, Secret credential) {
    CheckAccess access = world.the(CheckAccess.class);
    Authenticate credentials = world.the(Authenticate.class);
    return reads -> {
      access.expect(world.shop.value(), reads);
      Actor actor = credentials.bearer(credential, reads);
      return access.check(
          actor,
          new CheckAccess.Question(List.of("settings:read"), List.of(), world.shop, false),
          reads);
    };
  }

  /** What the checks of one new credential of each kind read, which is every kind of fact. */
  public static Set<Fact<?>> factsOfAll(World world) {
    Set<Fact<?>> facts = new HashSet<>();
    Reads noting =
        new DirectReads(world.store) {
          @Override
          public <T> T get(Fact<T> fact) {
            facts.add(fact);
            return super.get(fact);
          }
        };
    for (Bearer bearer : values()) {
      assertThat(check(world, bearer.issueIn(world).credential()).apply(noting)).isNotNull();
    }
    assertThat(facts.stream().map(Object::getClass).distinct())
        .hasSameSizeAs(Fact.class.getPermittedSubclasses());
    return facts;
  }

  /** "done", or the code of the refusal. */
  public static String outcomeOf(CompletableFuture<?> decision) {
    try {
      decision.orTimeout(30, TimeUnit.SECONDS).join();
      return "done";
    } catch (CompletionException e) {
      if (e.getCause() instanceof Refusal refusal) {
        return refusal.reason().code();
      }
      throw e;
    }
  }
}
