package dev.storekey.testing.contract.access;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.application.rules.ChangeRules;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.testing.contract.access.Model.Credential;
import dev.storekey.testing.contract.access.Model.Outlet;
import dev.storekey.testing.contract.access.Model.Workspace;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** A workspace's rules, and what they bear on. */
final class RuleMoves {
  private RuleMoves() {}

  static void setRules(Play play) {
    Workspace workspace = play.workspace();
    workspace.maxTokenDays = play.oneIn(3) ? 365 : 1;
    workspace.onlyOwnersInvite = play.oneIn(2);
    workspace.needsApproval = play.oneIn(2);
    workspace.apps = play.oneIn(2) ? AppRules.Mode.ANY : play.pick(List.of(AppRules.Mode.values()));
    WorkspaceRules.Change change =
        new WorkspaceRules.Change(
            (long) workspace.maxTokenDays,
            workspace.onlyOwnersInvite
                ? WorkspaceRules.Inviters.OWNERS
                : WorkspaceRules.Inviters.ANYONE,
            workspace.needsApproval
                ? WorkspaceRules.LiveChanges.APPROVAL
                : WorkspaceRules.LiveChanges.DIRECT,
            workspace.apps);
    play.does(
        true,
        "give " + play.wordsFor(workspace) + " " + change,
        () ->
            play.world
                .the(ChangeRules.class)
                .change(
                    play.world
                        .the(KnownAccounts.class)
                        .administeredBy(play.world.operator, workspace.id()),
                    change,
                    Precondition.NONE));
  }

  /** Twice at most, so that no invite or refresh cookie runs out. */
  static void passADay(Play play) {
    if (play.daysPassed++ < 2) {
      play.world.clock.advance(Duration.ofDays(1));

      play.forget(Move.LOG_IN_WITH_AN_OLD_TOKEN);
      play.credentials.forEach(credential -> credential.revoked |= credential.inCookie);
    }
  }

  static void changeALiveShop(Play play) {
    Outlet shop = play.shops.get(play.pick(play.domains));
    play.live(each -> shop != null && each.workspace == shop.owner && !each.inCookie)
        .ifPresent(
            by ->
                play.does(
                    mayChange(by, shop, play),
                    "change a live shop with credential " + play.credentials.indexOf(by),
                    () ->
                        play.world
                            .the(EditSettings.class)
                            .save(
                                play.world.actor(by.text),
                                shop.domain,
                                Target.LIVE,
                                new EditSettings.Draft(
                                    SettingsJson.EMPTY,
                                    NamedVersion.NONE,
                                    NamedVersion.NONE,
                                    null))));
  }

  private static boolean mayChange(Credential by, Outlet shop, Play play) {
    Model.Rights rights = by.rightsAt(play.now()).orElseThrow();
    return !shop.owner.needsApproval
        && rights.covers(Set.of(shop))
        && rights.scopes().containsAll(Set.of(SETTINGS_WRITE, SETTINGS_DEPLOY_LIVE));
  }
}
