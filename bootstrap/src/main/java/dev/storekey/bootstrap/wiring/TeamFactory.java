package dev.storekey.bootstrap.wiring;

import dev.storekey.application.membership.Assignments;
import dev.storekey.application.membership.GroupSync;
import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.membership.KnownServiceAccounts;
import dev.storekey.application.membership.RecordExpiries;
import dev.storekey.application.team.DefineRoles;
import dev.storekey.application.team.ListRoles;
import dev.storekey.application.team.ManageServiceAccounts;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.application.workspace.AddInvite;
import dev.storekey.application.workspace.ManageInvites;
import dev.storekey.application.workspace.ManageTeam;
import dev.storekey.application.workspace.PreviewRemoval;
import dev.storekey.application.workspace.TeamSettings;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;

/** Members, invites, roles and service accounts. */
@Factory
@Import(
    classes = {
      AcceptInvite.class,
      AddInvite.class,
      GroupSync.class,
      Assignments.class,
      DefineRoles.class,
      KnownInvites.class,
      KnownServiceAccounts.class,
      ManageInvites.class,
      ListRoles.class,
      ManageServiceAccounts.class,
      ManageTeam.class,
      PreviewRemoval.class,
      RecordExpiries.class
    })
final class TeamFactory {
  @Singleton
  TeamSettings teamSettings(Settings settings) {
    return settings.workspaces().team();
  }
}
