package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.console.page.ShopChoices;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.team.ListRoles;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.ServiceAccount;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.policy.CurrentPolicy;
import jakarta.inject.Singleton;
import java.util.function.Predicate;

/** Loads the roles and shops that a form lets the viewer choose from. */
@Singleton
public final class AccessChoicesLoader {
  private final ListRoles roles;
  private final ManageInvites invites;
  private final ReadAccount account;
  private final CurrentPolicy policy;

  AccessChoicesLoader(
      ListRoles roles, ManageInvites invites, ReadAccount account, CurrentPolicy policy) {
    this.roles = roles;
    this.invites = invites;
    this.account = account;
    this.policy = policy;
  }

  RoleWords words(Teammate by) {
    return new RoleWords(roles.of(by).roles(), policy.scopes());
  }

  AccessChoices forPeople(Teammate by) {
    return choices(by, role -> invites.mayGive(by, role));
  }

  public AccessChoices forServiceAccounts(Teammate by) {
    return choices(by, ServiceAccount::mayHave);
  }

  private AccessChoices choices(Teammate by, Predicate<AssignedRole> offered) {
    RoleWords words = words(by);
    SessionActor viewer = by.actor().requireSession();
    return new AccessChoices(
        words,
        words.roles().stream().filter(role -> offered.test(role.role())).toList(),
        ShopChoices.within(viewer.grant().shops(), account.shopsToGive(viewer)));
  }
}
