package dev.storekey.testing.contract.access;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.GuardRequest;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.policy.GuardedRequest;
import dev.storekey.domain.policy.PathPattern;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.Rule;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.testing.World;
import dev.storekey.testing.contract.access.Model.Credential;
import dev.storekey.testing.contract.access.Model.Outlet;
import dev.storekey.testing.contract.access.Model.Rights;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;

/**
 * Presents every credential that was ever issued at a check, at the gateway and to introspection.
 */
final class Judge {
  static final Policy POLICY =
      Policy.NONE
          .withRule(
              new Rule(
                  Set.of(),
                  PathPattern.parse("/shops/{shop}"),
                  Set.of(SETTINGS_READ),
                  Rule.ANY_CREDENTIAL))
          .withRule(
              new Rule(
                  Set.of(), PathPattern.parse("/all"), Set.of(SETTINGS_READ), Rule.ANY_CREDENTIAL));

  private static final String REFUSED = "refused";

  private final Play play;
  private final World world;
  private final List<Decisions> nodes;
  private final Executor home = Runnable::run;
  private int turn;

  /** Each of the {@code nodes} is a view of the play's store. They take turns. */
  Judge(Play play, List<Store> nodes) {
    this.play = play;
    world = play.world;
    this.nodes =
        nodes.stream()
            .map(
                store ->
                    Decisions.on(
                        store.facts(), new Decisions.Threads(Runnable::run, Runnable::run)))
            .toList();
  }

  void everyCredential() {
    for (Credential credential : play.credentials) {
      Optional<Rights> rights = credential.rightsAt(play.now()).filter(Rights::hasAShop);
      Optional<String> reply = rights.map(held -> expectedReply(credential, held));
      ShopDomain shop = play.oneIn(4) ? null : play.pick(play.domains);
      Scope scope = play.pick(Model.SCOPES);
      String about = shop == null ? " on no shop" : " on shop " + play.domains.indexOf(shop);
      assertReply(
          credential,
          "the gateway" + about,
          reply.filter(any -> allows(credential, rights.get(), SETTINGS_READ, shop)),
          reads ->
              world
                  .the(GuardRequest.class)
                  .decide(
                      GuardedRequest.parse("GET", shop == null ? "/all" : "/shops/" + shop.value()),
                      () -> new GuardRequest.Presented(credential.text, credential.inCookie),
                      reads)
                  .map(Permit::actor));
      if (!credential.inCookie) {
        assertReply(
            credential,
            "introspection",
            reply,
            reads ->
                world
                    .the(Authenticate.class)
                    .introspect(world.operator, credential.text, null, reads));
        assertReply(
            credential,
            "a check of " + scope.name() + about,
            reply.filter(any -> allows(credential, rights.get(), scope, shop)),
            reads ->
                Optional.of(
                    world
                        .the(CheckAccess.class)
                        .check(
                            world.the(Authenticate.class).bearer(credential.text, reads),
                            new CheckAccess.Question(List.of(scope.name()), List.of(), shop, false),
                            reads)
                        .actor()));
      }
    }
  }

  private boolean allows(Credential credential, Rights rights, Scope scope, ShopDomain domain) {
    Outlet shop = play.shops.get(domain);
    return rights.scopes().contains(scope)
        && (domain == null
            ? rights.shops() == null
            : shop != null && shop.owner == credential.workspace && rights.covers(Set.of(shop)));
  }

  private void assertReply(
      Credential credential,
      String door,
      Optional<String> expected,
      Function<Reads, Optional<Actor>> decision) {
    String reply;
    try {
      reply =
          nodes
              .get(turn++ % nodes.size())
              .make(decision, home)
              .join()
              .map(Judge::replyTo)
              .orElse(REFUSED);
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof Refusal refusal) || refusal.isOutage()) {
        throw e;
      }
      reply = REFUSED;
    }
    assertThat(reply)
        .as(
            () ->
                "credential %d, %s, at %s, after\n%s\n"
                    .formatted(
                        play.credentials.indexOf(credential), credential.kind, door, play.story()))
        .isEqualTo(expected.orElse(REFUSED));
  }

  private static String expectedReply(Credential credential, Rights rights) {
    List<String> shops =
        rights.shops() == null
            ? List.of("*")
            : rights.shops().stream().map(shop -> shop.domain.value()).sorted().toList();
    return reply(
        credential.workspace.stored.systemId(),
        rights.scopes(),
        shops,
        credential.hasAnOwnersPowers());
  }

  private static String replyTo(Actor actor) {
    return reply(
        actor.tenant().systemAccountId(),
        actor.grant().scopes(),
        actor.grant().shops().names(),
        actor instanceof SessionActor session && session.login().owner());
  }

  private static String reply(
      SystemAccountId account, Set<Scope> scopes, List<String> shops, boolean owner) {
    return account.value()
        + " "
        + Scope.namesOf(scopes)
        + " "
        + shops
        + (owner ? " as an owner" : "");
  }
}
