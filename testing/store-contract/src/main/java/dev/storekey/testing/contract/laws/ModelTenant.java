package dev.storekey.testing.contract.laws;

import static dev.storekey.testing.Refusals.assertRefused;
import static dev.storekey.testing.Teams.accept;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.Store;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.workspace.AddInvite;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.TokenId;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A tenant on a shared store, beside a plain record of what it alone has done. */
final class ModelTenant {
  static final int STEPS = 8;

  private static final PageRequest ALL = PageRequest.first(100);
  private static final Target STAGED = new Target("t");

  private final World world;
  private final Secret jwt;
  private final Teammate owner;
  private final String settings;
  private final Map<Target, Long> versions = new HashMap<>();
  private final Deque<AddInvite.Issued> invites = new ArrayDeque<>();
  private final Deque<UserId> members = new ArrayDeque<>();
  private final List<TokenId> tokens = new ArrayList<>();

  ModelTenant(Store store) {
    world = new World(store);
    jwt = world.logIn(world.join(Role.OWNER));
    owner = world.the(AuthenticatePerson.class).in(world.session(jwt));
    settings = "{\"of\":\"" + world.account.id().value() + "\"}";
  }

  void take(int step) {
    switch (step) {
      case 0 -> save(Target.LIVE);
      case 1 -> save(STAGED);
      case 2 -> invite();
      case 3 -> {
        invite();
        Identity person = Samples.person();
        assertThat(accept(world, person, invites.removeFirst().text())).isEqualTo("done");
        members.add(person.user());
      }
      case 4 -> tokens.add(world.mint(jwt, null).token().id());
      case 5 ->
          Optional.ofNullable(invites.poll())
              .ifPresent(
                  issued -> world.the(ManageInvites.class).withdraw(owner, issued.invite().id()));
      case 6 ->
          Optional.ofNullable(members.poll())
              .ifPresent(
                  user -> world.the(ManageTeam.class).remove(owner, user, Precondition.NONE));
      default -> {
        world.the(ResetWorkspace.class).reset(owner);
        versions.clear();
      }
    }
  }

  /** Another tenant's owner tries to read or change each thing that this one has. */
  void withstand(ModelTenant other) {
    Teammate outsider = other.owner;
    assertRefused(
        Reason.NOT_FOUND,
        () ->
            world
                .the(AuthenticatePerson.class)
                .in(new Person(outsider.person().identity(), null), world.account.id()));
    assertRefused(
        Reason.SHOP_NOT_OWNED, () -> world.save(outsider.actor(), Target.LIVE, "{}", null));
    assertRefused(
        Reason.SHOP_NOT_OWNED,
        () ->
            world.the(ReadSettings.class).versions(outsider.actor(), world.shop, Target.LIVE, ALL));
    for (AddInvite.Issued issued : invites) {
      assertRefused(
          Reason.NOT_FOUND,
          () -> world.the(ManageInvites.class).withdraw(outsider, issued.invite().id()));
    }
    for (UserId member : members) {
      assertRefused(
          Reason.NOT_FOUND,
          () ->
              world
                  .the(ManageTeam.class)
                  .assign(outsider, member, "OWNER", null, null, Precondition.NONE));
      world.the(ManageTeam.class).remove(outsider, member, Precondition.NONE);
    }
  }

  void showsJustItsOwn() {
    assertThat(world.the(ManageInvites.class).list(owner, ALL).items())
        .containsExactlyInAnyOrderElementsOf(
            invites.stream().map(AddInvite.Issued::invite).toList());
    assertThat(world.the(ManageTeam.class).members(owner, ALL).items())
        .filteredOn(member -> !member.equals(owner.membership()))
        .allMatch(member -> member.role() == Role.MEMBER)
        .extracting(Membership::user)
        .containsExactlyInAnyOrderElementsOf(members);
    assertThat(world.the(ListCliTokens.class).of(world.session(jwt), ALL).items())
        .extracting(listed -> listed.token().id())
        .containsExactlyInAnyOrderElementsOf(tokens);
    for (Target target : List.of(Target.LIVE, STAGED)) {
      ReadSettings read = world.the(ReadSettings.class);
      long count = versions.getOrDefault(target, 0L);
      assertThat(read.current(owner.actor(), world.shop, target).snapshot().settings().text())
          .isEqualTo(count == 0 ? World.DEFAULTS.text() : settings);
      assertThat(read.versions(owner.actor(), world.shop, target, ALL).items())
          .hasSize((int) count)
          .allSatisfy(
              version ->
                  assertThat(
                          read.at(owner.actor(), world.shop, target, version.number())
                              .settings()
                              .text())
                      .isEqualTo(settings));
    }
  }

  private void save(Target target) {
    world.save(owner.actor(), target, settings, versions.merge(target, 1L, Long::sum) - 1);
  }

  private void invite() {
    invites.push(
        world
            .the(ManageInvites.class)
            .create(
                owner, new ManageInvites.Order("MEMBER", null, null, 1, null, null, true, null)));
  }
}
