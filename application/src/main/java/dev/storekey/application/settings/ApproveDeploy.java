package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;

import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.settings.Content;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.EventType;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.ShopDomain;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Supplier;

/** Deploys the version of a theme that a request names, once. */
public final class ApproveDeploy {
  private final OpenShopRecords opener;
  private final DeployRequests requests;
  private final KnownRequests known;
  private final AppendVersion versions;
  private final CloseRequest close;
  private final InstantSource clock;

  public ApproveDeploy(
      OpenShopRecords opener,
      DeployRequests requests,
      KnownRequests known,
      AppendVersion versions,
      CloseRequest close,
      InstantSource clock) {
    this.opener = opener;
    this.requests = requests;
    this.known = known;
    this.versions = versions;
    this.close = close;
    this.clock = clock;
  }

  /** A repeat deploys nothing, whichever live version it {@code expected}. */
  public SettingsView approve(
      SessionActor approver,
      ShopDomain shop,
      String id,
      OnLiveChange choice,
      NamedVersion expected) {
    ShopRecords records = opener.open(approver, shop, SETTINGS_DEPLOY_LIVE);
    DeployRequest request = known.get(records.permit(), id).request();
    Supplier<SettingsView> deploy =
        () ->
            versions.append(
                new AppendVersion.Edit(
                    records,
                    Target.LIVE,
                    EventType.DEPLOY,
                    NamedVersion.NONE,
                    request.theme().key(),
                    request.reference(),
                    null),
                head -> attempt(records, id, head, choice, expected));
    SettingsView live = deploy.get();
    close.asDeployed(records.permit(), id);
    // Another approval may have deployed it after this one read the live version. A repeat reads
    // that again.
    Version deployed = known.get(records.permit(), id).deployed();
    return deployed != null && live.snapshot().number() < deployed.number() ? deploy.get() : live;
  }

  /**
   * What to add after this live version, once the request has noted the attempt. Empty if nothing
   * is left to deploy.
   */
  private Optional<Content> attempt(
      ShopRecords records, String id, Snapshot live, OnLiveChange choice, NamedVersion expected) {
    ShopPermit permit = records.permit();
    SessionActor approver = permit.actor().requireSession();
    while (true) {
      RequestState state = known.get(permit, id);
      DeployRequest request = state.request();
      if (state.status() == DeployRequest.Status.DEPLOYED) {
        return Optional.empty();
      }
      if (!state.isOpen()) {
        throw state.closed();
      }
      request
          .authors()
          .refusalOf(approver.login().user(), approver.email(), approver.rules())
          .ifPresent(
              refusal -> {
                throw refusal;
              });
      live.requireAt(permit, "expectedVersion", expected);
      // Checked again on the very settings that are deployed, since the theme may just have been
      // saved.
      Snapshot staged = records.of(request.theme()).head();
      staged.requireAt(permit, "themeVersion", request.staged());
      Optional<Content> content =
          DeploySettings.contentOf(
              permit, new ThemeHistory(records, request.theme()), staged, live, choice);
      // A later attempt must stay noted. This one will find its number taken, and start again.
      boolean overtaken =
          request.attempt() != null && request.attempt().liveVersion() > live.number() + 1;
      if (content.isEmpty()
          || overtaken
          || requests.advanceTo(request.attempting(live.number() + 1, clock.instant()))) {
        return content;
      }
    }
  }
}
