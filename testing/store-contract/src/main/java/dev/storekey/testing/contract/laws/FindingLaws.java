package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.platform.FindAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.workspace.RenameWorkspace;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.StoreUnderTest;
import dev.storekey.testing.World;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The platform finds an account by its present name, and a person by their present address. */
public interface FindingLaws extends StoreUnderTest {
  @Test
  default void anAccountIsFoundOnceByTheStartOfItsPresentNameInAnyCase() {
    World world = new World(store());
    String start = Samples.unique("Größe % ");
    List<Account> named =
        Stream.of(" b", " A", " A")
            .map(
                end ->
                    world
                        .the(RenameWorkspace.class)
                        .to(
                            world
                                .the(KnownAccounts.class)
                                .administeredBy(world.operator, world.newAccount().id()),
                            start + end))
            .toList();

    List<Account> found = accountsFrom(world, start.toUpperCase(Locale.ROOT));
    assertThat(found).containsExactlyInAnyOrderElementsOf(named).last().isEqualTo(named.get(0));

    world
        .the(RenameWorkspace.class)
        .to(
            world.the(KnownAccounts.class).administeredBy(world.operator, named.get(0).id()),
            "Another");
    new Platform(world).delete(named.get(1));
    assertThat(accountsFrom(world, start)).containsExactly(named.get(2));
    assertThat(accountsFrom(world, world.account.id().value()))
        .extracting(Account::id)
        .containsExactly(world.account.id());
  }

  @Test
  default void aPersonIsFoundByTheirPresentAddressUntilTheyAreRemovedEverywhere() {
    World world = new World(store());
    Identity pat = world.join(Role.OWNER);
    Account other = world.newAccount();
    world.setRole(other, pat, Role.MERCH);
    Identity namesake =
        world.setRole(other, new Identity(Samples.person().user(), pat.email()), Role.MEMBER);
    Secret token = world.mint(world.logIn(pat), ShopSet.ALL).text();
    Email shouted = new Email(pat.email().value().toUpperCase(Locale.ROOT));

    assertThat(peopleWith(world, shouted))
        .extracting(Membership::account, Membership::user)
        .containsExactlyInAnyOrder(
            tuple(world.account.id(), pat.user()),
            tuple(other.id(), pat.user()),
            tuple(other.id(), namesake.user()));

    Email moved = Samples.person().email();
    world.setRole(other, new Identity(namesake.user(), moved), Role.MEMBER);
    world.events.clear();
    world.the(ManageMembers.class).removeEverywhere(world.operator, pat.user());
    world.the(ManageMembers.class).removeEverywhere(world.operator, pat.user());

    assertThat(world.events)
        .extracting(AuditEvent::account, AuditEvent::action)
        .containsExactlyInAnyOrder(
            tuple(world.account.id(), Action.MEMBER_REMOVED),
            tuple(other.id(), Action.MEMBER_REMOVED));
    assertRefused(Reason.ACCESS_REVOKED, () -> world.actor(token));
    assertThat(peopleWith(world, shouted)).isEmpty();
    assertThat(peopleWith(world, moved))
        .extracting(Membership::user)
        .containsExactly(namesake.user());
  }

  /** One on each page. */
  private static List<Account> accountsFrom(World world, String query) {
    return Page.all(
        page ->
            world
                .the(FindAccounts.class)
                .matching(world.operator, query, new PageRequest(1, page.after())));
  }

  private static List<Membership> peopleWith(World world, Email address) {
    return Page.all(
        page ->
            world
                .the(FindAccounts.class)
                .people(world.operator, address, null, new PageRequest(1, page.after())));
  }
}
