package dev.storekey.application.app;

import dev.storekey.application.authentication.AppStanding;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.port.token.AppDocuments;
import dev.storekey.domain.policy.App;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.ClientId;
import dev.storekey.domain.shared.Refusal;
import java.util.Optional;

/** Finds an app in the policy, by its metadata document, or among those that have registered. */
public final class KnownApps {
  private static final int FETCHES_A_MINUTE = 60;

  private final CurrentPolicy policy;
  private final AppStanding standing;
  private final AppDocuments documents;
  private final Registrations registrations;
  private final RateLimiter rateLimiter;

  public KnownApps(
      CurrentPolicy policy,
      AppStanding standing,
      AppDocuments documents,
      Registrations registrations,
      RateLimiter rateLimiter) {
    this.policy = policy;
    this.standing = standing;
    this.documents = documents;
    this.registrations = registrations;
    this.rateLimiter = rateLimiter;
  }

  /** Refuses an app that is unknown, or that this server does not take. */
  App get(ClientId id, Device from) {
    if (!standing.isAccepted(id)) {
      throw Refusal.invalid(
          "client_id",
          "is not one of the apps that this platform lists. Ask the platform to add it");
    }
    return findWithoutFetching(id)
        .or(() -> Optional.of(id).filter(ClientId::isAddress).map(any -> fetched(id, from)))
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "client_id",
                    "is unknown here. If the app registered long ago, remove this server from it and add it again"));
  }

  /** The app, if it can be found without asking another host. */
  Optional<App> findWithoutFetching(ClientId id) {
    return policy
        .get()
        .apps()
        .listed()
        .getOrDefault(id, Optional.empty())
        .or(
            () ->
                id.isAddress()
                    ? documents.cached(id).map(document -> App.documented(id, document))
                    : registrations.find(id));
  }

  private App fetched(ClientId id, Device from) {
    rateLimiter.count("app document " + from.network(), FETCHES_A_MINUTE);
    return App.documented(id, documents.fetch(id, standing.isListed(id)));
  }
}
