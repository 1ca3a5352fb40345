package dev.storekey.bootstrap.frozen;

import static dev.storekey.bootstrap.frozen.Acme.after;
import static dev.storekey.bootstrap.frozen.Site.THEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.signup.SignUps;
import dev.storekey.application.port.store.Store;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.RoleScopes;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.invite.SignUpCount;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.UserId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Invites, and the count of sign-ups with its passes. */
final class Invitations implements Sample {
  private static final Email GUEST = new Email("guest@example.test");
  private static final LocalDate DAY = LocalDate.parse("2026-03-01");
  private static final Invite.Terms OPEN =
      new Invite.Terms(Role.MERCH, ShopSet.ALL, null, 5, null, null);
  private static final Invite.Terms BOUND =
      new Invite.Terms(Role.OWNER, ShopSet.ALL, GUEST, 1, null, null);
  private static final UserId IAN = new UserId("auth0|ian");

  @Override
  public void write(Site site) {
    Stream.of("invite.open", "invite.withdrawn")
        .forEach(name -> site.handOut(name, () -> InviteText.generate(Samples.ENTROPY).whole()));
    Invites invites = site.store().invites();
    Invite open = invite(site, "invite.open", OPEN);
    invites.addIfNew(open);
    invites.advanceTo(open.signedUpWith(GUEST));
    invites.advanceTo(open.signedUpWith(GUEST).usedBy(IAN, after(5)));
    Invite withdrawn = invite(site, "invite.withdrawn", BOUND);
    invites.addIfNew(withdrawn);
    invites.advanceTo(withdrawn.asWithdrawn());

    site.store().signUps().advanceTo(SignUpCount.NONE.plus(GUEST, DAY, 10, 10));
    site.store().signUps().putPass(GUEST, new SignUps.Pass(open.id()), THEN, after(3600));
    site.store().signUps().putPass(Acme.BOB.email(), new SignUps.Pass(null), THEN, after(3600));
  }

  @Override
  public void find(Site site, World world, Permit owner) {
    Store store = site.store();
    Invite open = invite(site, "invite.open", OPEN).signedUpWith(GUEST).usedBy(IAN, after(5));
    assertThat(store.invites().ofAccount(owner.tenant().accountId(), PageRequest.first()).items())
        .containsExactlyInAnyOrder(open, invite(site, "invite.withdrawn", BOUND).asWithdrawn());
    assertThat(new KnownInvites(store.invites()).findByText(site.credential("invite.open")))
        .contains(open);
    assertThat(
            Samples.membershipsIn(store).backs(open, RoleScopes.BUILT_IN, WorkspaceRules.DEFAULT))
        .isTrue();

    assertThat(store.signUps().count())
        .isEqualTo(new SignUpCount(1, DAY, 1, List.of(GUEST.fingerprint())));
    assertThat(store.signUps().passOf(GUEST, after(3599))).contains(new SignUps.Pass(open.id()));
    assertThat(store.signUps().passOf(GUEST, after(3601))).isEmpty();
    assertThat(store.signUps().passOf(Acme.BOB.email(), THEN)).contains(new SignUps.Pass(null));
  }

  private static Invite invite(Site site, String name, Invite.Terms terms) {
    InviteText text = InviteText.tryParse(site.credential(name)).orElseThrow();
    return new Invite(
        text.id(),
        text.secret().hash(),
        Acme.ID,
        Acme.ADA.holder(),
        0,
        terms,
        THEN,
        after(86_400),
        0,
        false,
        Map.of(),
        List.of());
  }
}
