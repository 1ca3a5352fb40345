package dev.storekey.testing.contract.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_READ;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.account.ManageShops;
import dev.storekey.application.account.ProvisionAccount;
import dev.storekey.application.imports.ImportAccounts;
import dev.storekey.application.imports.ImportMember;
import dev.storekey.application.imports.ImportShop;
import dev.storekey.application.imports.RawImportRow;
import dev.storekey.application.legacy.ManageImportedKeys;
import dev.storekey.application.outbox.MailSettings;
import dev.storekey.application.session.RotateSigningKey;
import dev.storekey.application.workspace.RenameWorkspace;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.testing.Platform;
import dev.storekey.testing.Samples;
import dev.storekey.testing.World;
import dev.storekey.testing.contract.access.Model.Credential;
import dev.storekey.testing.contract.access.Model.Human;
import dev.storekey.testing.contract.access.Model.Outlet;
import dev.storekey.testing.contract.access.Model.Place;
import dev.storekey.testing.contract.access.Model.Rights;
import dev.storekey.testing.contract.access.Model.Title;
import dev.storekey.testing.contract.access.Model.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the platform does through the service API. */
final class PlatformMoves {
  private PlatformMoves() {}

  static void addShop(Play play) {
    Workspace workspace = play.workspace();
    List<ShopDomain> free =
        play.domains.stream().filter(domain -> !play.shops.containsKey(domain)).toList();
    ShopDomain domain = play.pick(free.isEmpty() ? play.domains : free);
    Outlet known = play.shops.get(domain);
    if (play.does(
        known == null || known.owner == workspace,
        "add shop " + play.domains.indexOf(domain) + " to " + play.wordsFor(workspace),
        () -> play.world.addShop(workspace.stored, domain))) {
      play.shops.putIfAbsent(domain, new Outlet(domain, workspace));
    }
  }

  static void removeShop(Play play) {
    Outlet shop = play.shops.remove(play.pick(play.domains));
    if (shop != null) {
      play.does(
          true,
          "remove shop " + play.domains.indexOf(shop.domain),
          () ->
              play.world
                  .the(ManageShops.class)
                  .remove(play.world.operator, shop.owner.id(), shop.domain));
      shop.gone = true;
      shop.owner.removedDomains.add(shop.domain);
    }
  }

  static void putMember(Play play) {
    Workspace workspace = play.workspace();
    Human person = play.personFor(workspace);
    Title role = play.oneIn(3) ? Model.OWNER : play.roleBelowOwnerIn(workspace);
    Set<Outlet> limit = role == Model.OWNER ? null : play.shopsOf(workspace);
    End end =
        play.oneIn(2)
            ? null
            : role == Model.OWNER || play.oneIn(3)
                ? End.NEVER
                : new End(play.now().plusSeconds(play.pick(List.of(2, 5, 15))));
    if (!play.does(
        end != null || !workspace.hasExpired(person, play.now()),
        "make "
            + person
            + " "
            + role.name
            + " on "
            + play.wordsFor(limit)
            + " of "
            + play.wordsFor(workspace)
            + (end == null ? "" : " until " + end.at()),
        () ->
            play.world
                .the(ManageMembers.class)
                .put(
                    play.world.operator,
                    workspace.id(),
                    play.identityOf(person),
                    role.name,
                    play.named(limit),
                    end,
                    MembershipStatus.ACTIVE,
                    Precondition.NONE))) {
      return;
    }
    if (workspace.members.containsKey(person)) {
      workspace.members.get(person).assign(role, limit);
    } else {
      workspace.admit(person, role, limit);
    }
    if (end != null) {
      workspace.members.get(person).endsAt = end.at();
    }
  }

  static void removeMember(Play play) {
    Workspace workspace = play.workspace();
    Place member = workspace.members.get(play.personFor(workspace));
    if (member != null) {
      play.does(
          true,
          "remove " + member.person + " from " + play.wordsFor(workspace),
          () ->
              play.world
                  .the(ManageMembers.class)
                  .remove(
                      play.world.operator,
                      workspace.id(),
                      play.identityOf(member.person).user(),
                      Precondition.NONE));
      workspace.end(member, true, play.now());
    }
  }

  static void removeEverywhere(Play play) {
    Human person = play.personFor(play.workspace());
    play.does(
        true,
        "remove " + person + " everywhere",
        () ->
            play.world
                .the(ManageMembers.class)
                .removeEverywhere(play.world.operator, play.identityOf(person).user()));
    for (Workspace workspace : play.workspaces) {
      Place member = workspace.members.get(person);
      if (member != null) {
        workspace.end(member, true, play.now());
      }
    }
  }

  static void importRow(Play play) {
    World world = play.world;
    Workspace workspace = play.workspace();
    ShopDomain domain = play.pick(play.domains);
    Human person = play.pick(Play.MAIN_PEOPLE);
    Outlet known = play.shops.get(domain);
    boolean leftOut = workspace.hasAReusedId || workspace.removedDomains.contains(domain);
    ImportAccounts imports =
        new ImportAccounts(
            world.store.accounts(),
            world.the(ProvisionAccount.class),
            List.of(world.the(ImportShop.class), world.the(ImportMember.class)),
            world.the(RenameWorkspace.class),
            new MailSettings(false));
    RawImportRow row =
        new RawImportRow(
            2,
            workspace.id().value(),
            null,
            null,
            domain.value(),
            play.identityOf(person).user().value(),
            null,
            "MERCH",
            null,
            null,
            null,
            null);
    boolean taken =
        play.does(
            leftOut || known == null || known.owner == workspace,
            "import shop "
                + play.domains.indexOf(domain)
                + " and "
                + person
                + " to "
                + play.wordsFor(workspace),
            () -> {
              Refusal refusal =
                  imports
                      .run(world.operator, List.of(row), new ImportAccounts.Options(false, false))
                      .get(0)
                      .refusal();
              if (refusal != null) {
                throw refusal;
              }
            });
    if (taken && !leftOut) {
      play.shops.putIfAbsent(domain, new Outlet(domain, workspace));
    }
    if (taken
        && !workspace.hasAReusedId
        && !workspace.members.containsKey(person)
        && !workspace.removedAt.containsKey(person)) {
      workspace.admit(person, Model.MERCH, null);
    }
    assertThat(world.store.shops().find(domain).isPresent())
        .as(() -> "whether the shop exists after\n" + play.story())
        .isEqualTo(play.shops.containsKey(domain));
  }

  static void importKey(Play play) {
    Workspace workspace = play.workspace();
    boolean readOnly = play.oneIn(2);
    Secret text = new Secret(Samples.unique("old-key-"));
    play.world
        .the(ManageImportedKeys.class)
        .put(
            play.world.operator,
            workspace.id(),
            text,
            "ERP",
            readOnly ? KeyScope.READ : KeyScope.READ_WRITE);
    Rights rights =
        new Rights(
            readOnly
                ? Set.of(SETTINGS_READ)
                : Set.of(SETTINGS_READ, SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE),
            null);
    Credential key =
        play.keep(
            new Credential(
                readOnly ? "a read key" : "a key",
                text,
                workspace,
                rights,
                () -> Optional.of(rights).filter(any -> workspace.isActive())));
    play.later(Move.LOG_IN_WITH_A_KEY, () -> SessionMoves.logInWith(play, key));
    play.later(
        Move.REMOVE_KEY,
        () -> {
          play.world
              .the(ManageImportedKeys.class)
              .remove(play.world.operator, workspace.id(), LegacyKeyId.of(text));
          key.revoked = true;
        });
  }

  static void removeKey(Play play) {
    play.finish(Move.REMOVE_KEY);
  }

  static void suspend(Play play) {
    Workspace workspace = play.workspace();
    workspace.suspended =
        play.does(
            true,
            "suspend " + play.wordsFor(workspace),
            () -> new Platform(play.world).suspend(workspace.stored));
  }

  static void resume(Play play) {
    for (Workspace workspace : play.workspaces) {
      new Platform(play.world).resume(workspace.stored);
      workspace.suspended = false;
    }
  }

  static void deleteAndReuseTheId(Play play) {
    int slot = play.oneIn(3) ? 0 : 1;
    Workspace old = play.workspaces.get(slot);
    Platform platform = new Platform(play.world);
    play.does(true, "delete " + play.wordsFor(old), () -> platform.delete(old.stored));
    old.deleted = true;
    play.shops.values().removeIf(shop -> shop.owner == old);
    play.does(
        false,
        "provision its id without saying so",
        () ->
            play.world
                .the(ProvisionAccount.class)
                .provision(
                    play.world.operator, new ProvisionAccount.Order(old.id(), null, null, null)));
    Workspace next = new Workspace(platform.provision(old.id(), null));
    next.hasAReusedId = true;
    play.workspaces.set(slot, next);
    for (Human person : Play.MAIN_PEOPLE) {
      play.world.setRole(next.stored, play.identityOf(person), Role.OWNER);
      next.admit(person, Model.OWNER, null);
    }
  }

  static void killSwitch(Play play) {
    play.world.the(RotateSigningKey.class).rotate(play.world.operator, true);
    for (Credential credential : play.credentials) {
      credential.revoked |= credential.inCookie;
      if (credential.session != null) {
        credential.session.ended = true;
      }
    }
  }
}
