package dev.storekey.application.app;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.storekey.application.authentication.AppStanding;
import dev.storekey.application.rules.ChangeRules;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.domain.access.AppRules;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.policy.RedirectUri;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.CliToken;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets an owner look at apps, and approve or block them for the workspace. */
public final class DecideOnApps {
  /**
   * An app, as an owner sees it.
   *
   * @param name null if it is not at hand
   * @param hosts who gets its codes
   * @param listed whether the platform vouches for it
   */
  public record Entry(
      ClientId id,
      @Nullable String name,
      List<String> hosts,
      boolean listed,
      AppRules.Decision decision) {}

  private final KnownApps apps;
  private final AppStanding standing;
  private final ChangeRules rules;

  public DecideOnApps(KnownApps apps, AppStanding standing, ChangeRules rules) {
    this.apps = apps;
    this.standing = standing;
    this.rules = rules;
  }

  /**
   * The apps that have been decided on, and those of these grants. No other host is asked about
   * them.
   */
  public List<Entry> among(Administrator by, List<CliToken> grants) {
    Map<ClientId, Entry> entries = new HashMap<>();
    for (CliToken grant : grants) {
      AppGrant app = requireNonNull(grant.app());
      entries.putIfAbsent(app.client(), entry(by, app.client(), grant.name(), List.of(app.host())));
    }
    for (ClientId id : by.account().rules().apps().decisions().keySet()) {
      entries.computeIfAbsent(
          id,
          any ->
              Refusal.orEmpty(() -> apps.findWithoutFetching(id))
                  .flatMap(found -> found)
                  .map(app -> entry(by, app))
                  .orElseGet(() -> entry(by, id, null, List.of())));
    }
    return entries.values().stream().sorted(comparing(entry -> entry.id().value())).toList();
  }

  /** One app, which the workspace need not have met. */
  public Entry one(Administrator by, ClientId id, Device from) {
    return entry(by, apps.get(id, from));
  }

  /** Only an app that exists can be approved, or its id could later come to be another's. */
  public void decide(Administrator by, ClientId id, AppRules.Decision decision, Device from) {
    Optional<App> app =
        decision == AppRules.Decision.APPROVED
            ? Optional.of(apps.get(id, from))
            : Refusal.orEmpty(() -> apps.findWithoutFetching(id)).flatMap(found -> found);
    rules.decide(by, id, app.map(App::name).orElse(null), decision);
  }

  private Entry entry(Administrator by, App app) {
    return entry(
        by,
        app.id(),
        app.name(),
        app.redirects().stream().map(RedirectUri::host).distinct().toList());
  }

  private Entry entry(Administrator by, ClientId id, @Nullable String name, List<String> hosts) {
    return new Entry(id, name, hosts, standing.isListed(id), by.account().rules().apps().on(id));
  }
}
