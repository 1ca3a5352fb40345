package dev.storekey.application.authentication;

import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sets;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;

/**
 * Decides how far an app is trusted now, by the policy and by its workspace's rules. It is asked at
 * consent, and again at every use.
 */
public final class AppStanding {
  private static final Set<Scope> FOR_VERIFIED_APPS = Set.of(Scope.SETTINGS_DEPLOY_LIVE);

  private final CurrentPolicy policy;
  private final AppSettings settings;

  public AppStanding(CurrentPolicy policy, AppSettings settings) {
    this.policy = policy;
    this.settings = settings;
  }

  public boolean isListed(ClientId app) {
    return policy.get().apps().lists(app);
  }

  /** Whether the server takes the app at all. */
  public boolean isAccepted(ClientId app) {
    return settings.open() || isListed(app);
  }

  /** Whether the platform or an owner has vouched for it. */
  public boolean isVerified(ClientId app, WorkspaceRules rules) {
    return rules.apps().on(app) == AppRules.Decision.APPROVED || isListed(app);
  }

  /** Empty if the app may act in a workspace that has these rules. */
  public Optional<Refusal> refusalOf(ClientId app, WorkspaceRules rules) {
    return isAccepted(app)
        ? rules.apps().refusalOf(app)
        : Optional.of(Reason.ACCESS_REVOKED.because("The platform no longer lists this app."));
  }

  /** Those of the scopes that the app may hold. */
  public Set<Scope> allowedOf(Set<Scope> scopes, ClientId app, WorkspaceRules rules) {
    return Collections.disjoint(scopes, FOR_VERIFIED_APPS) || isVerified(app, rules)
        ? scopes
        : Sets.minus(scopes, FOR_VERIFIED_APPS);
  }

  /** What is left of a grant that the app holds, or a refusal. */
  public Grant cap(Grant grant, ClientId app, WorkspaceRules rules) {
    refusalOf(app, rules)
        .ifPresent(
            refusal -> {
              throw refusal;
            });
    return grant.cappedAt(allowedOf(grant.scopes(), app, rules));
  }
}
