package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.outbox.Outbox;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.settings.LatestRequests;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.settings.Authors;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.Requester;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Set;

/**
 * A rule, a guest, somebody whose time is up, a request that was deployed, and a mail that is
 * waiting.
 */
final class Approvals implements Sample {
  private static final WorkspaceRules RULES =
      new WorkspaceRules(
          364, WorkspaceRules.Inviters.ANYONE, WorkspaceRules.LiveChanges.DIRECT, AppRules.DEFAULT);
  private static final ShopId SHOP = Acme.OTHER_SHOP.id();
  private static final Membership GUEST = Acme.member("gus", Role.MERCH, MembershipStatus.ACTIVE);
  private static final Membership GONE = Acme.member("gil", Role.MERCH, MembershipStatus.ACTIVE);
  private static final DeployRequest REQUEST =
      new DeployRequest(
          "f".repeat(32),
          Acme.ID,
          SHOP,
          Acme.OTHER_SHOP.domain(),
          new Target("dawn"),
          2,
          "tag",
          new Requester(ActorId.of(GUEST.user()), "gus@acme.test", GUEST.id(), null),
          Authors.of(GUEST.user(), GUEST.email()),
          new Note("Two\nlines ✓"),
          Site.THEN,
          2,
          DeployRequest.Status.DEPLOYED,
          new DeployRequest.Attempt(1, after(5)),
          new DeployRequest.Decision(
              ActorId.of(Acme.ADA.user()), "ada@acme.test", new Note("Good"), after(6)));

  @Override
  public void write(Site site) {
    Store store = site.store();
    store.accounts().replaceRules(Acme.ACCOUNT, RULES);
    List.of(GUEST, GONE)
        .forEach(
            person ->
                store
                    .membershipStates()
                    .replace(Acme.ID, person.user(), MembershipState.NONE, stateOf(person)));
    store.deployRequests().add(REQUEST);
    new LatestRequests(store.expiringValues()).replaceWith(REQUEST);
    store.notices().addIfNew(notice(site).failed("Down.", after(1)));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    Store store = site.store();
    assertThat(owner.actor().rules()).isEqualTo(RULES);
    assertThat(
            store
                .membershipStates()
                .expiringBy(after(3600))
                .filter(stored -> stored.account().equals(Acme.ID)))
        .map(MembershipStates.Expiring::state)
        .containsExactlyInAnyOrder(stateOf(GUEST), stateOf(GONE));
    assertThat(store.deployRequests().find(SHOP, REQUEST.id())).contains(REQUEST);
    assertThat(new LatestRequests(store.expiringValues()).replaceWith(REQUEST))
        .contains(REQUEST.id());
    assertThat(store.notices().due(Notice.Kind.INVITE, after(6), 1))
        .singleElement()
        .satisfies(
            found ->
                assertThat(world.the(Outbox.class).contentOf(found))
                    .map(Secret::reveal)
                    .contains("link"));
  }

  @Override
  public boolean isIn(Release release) {
    return !Set.of("0.1.0", "0.2.0").contains(release.toString());
  }

  private static MembershipState stateOf(Membership person) {
    return MembershipState.NONE
        .put(
            person,
            new Assignment(Role.MERCH, null, new End(after(person.equals(GUEST) ? 3600 : 60))))
        .noteLogin(Site.THEN)
        .asOf(after(60));
  }

  private static Notice notice(Site site) {
    Secret sealed =
        site.handOut(
            "mailed link",
            () ->
                new Secret(
                    site.ring()
                        .vault()
                        .seal(
                            new Secret("link"), Notice.idOf(Acme.ID, Notice.Kind.INVITE, "invite"))
                        .ciphertext()));
    return Notice.of(Acme.ID, Notice.Kind.INVITE, "invite", new Sealed(sealed.reveal()), Site.THEN);
  }
}
