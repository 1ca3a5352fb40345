package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.SETTINGS_WRITE;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.outbox.Outbox;
import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.mail.Notice;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.DeployRequest.Status;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Declines and withdraws deploy requests, and notes those that were deployed or replaced. */
public final class CloseRequest {
  private final OpenShopRecords opener;
  private final DeployRequests requests;
  private final KnownRequests known;
  private final RequestAuthors authors;
  private final Outbox outbox;
  private final Journal journal;
  private final InstantSource clock;

  public CloseRequest(
      OpenShopRecords opener,
      DeployRequests requests,
      KnownRequests known,
      RequestAuthors authors,
      Outbox outbox,
      Journal journal,
      InstantSource clock) {
    this.opener = opener;
    this.requests = requests;
    this.known = known;
    this.authors = authors;
    this.outbox = outbox;
    this.journal = journal;
    this.clock = clock;
  }

  /** A repeat is no error. */
  public RequestState decline(SessionActor by, ShopDomain shop, String id, @Nullable Note note) {
    ShopPermit permit = opener.open(by, shop, SETTINGS_DEPLOY_LIVE).permit();
    RequestState state = closeUnlessDeployed(permit, id, Status.DECLINED, note);
    if (state.status() != Status.DECLINED) {
      throw state.closed();
    }
    return state;
  }

  /** It is no error if the request is over already, unless it was deployed. */
  public void withdraw(Actor by, ShopDomain shop, String id) {
    ShopPermit permit = opener.open(by, shop, SETTINGS_WRITE).permit();
    if (!authors.isMaker(by, known.get(permit, id).request(), known.accountOf(permit))) {
      throw Reason.NOT_FOUND.because(
          "You made no request with that id. Only its maker can withdraw one; whoever may deploy can decline it.");
    }
    RequestState state = closeUnlessDeployed(permit, id, Status.WITHDRAWN, null);
    if (state.status() == Status.DEPLOYED) {
      throw state.closed();
    }
  }

  /**
   * Ends a theme's earlier request, unless it is being deployed. The later request's event tells of
   * it.
   */
  void replace(ShopPermit permit, String id) {
    Account account = known.accountOf(permit);
    Optional<RequestState> earlier;
    do {
      earlier =
          known
              .find(account, permit.shopId(), id)
              .filter(
                  state -> isUnanswered(state) && !known.isBeingDeployed(state.request(), account));
    } while (earlier.isPresent()
        && !requests.advanceTo(
            earlier
                .get()
                .request()
                .closed(earlier.get().isOpen() ? Status.WITHDRAWN : earlier.get().status(), null)));
  }

  /** Notes an approval, unless it only repeats somebody else's. */
  void asDeployed(ShopPermit permit, String id) {
    RequestState state;
    do {
      state = known.get(permit, id);
    } while (state.request().status() == Status.OPEN
        && (state.deployed() == null || state.deployed().by().author().equals(permit.actor().id()))
        && !close(permit, state.request(), Status.DEPLOYED, null));
  }

  private RequestState closeUnlessDeployed(
      ShopPermit permit, String id, Status status, @Nullable Note note) {
    while (true) {
      RequestState state = known.get(permit, id);
      if (!isUnanswered(state)) {
        return state;
      }
      if (known.isBeingDeployed(state.request(), known.accountOf(permit))) {
        throw Reason.VERSION_CONFLICT.because(
            "Somebody has just approved this request, and it may be going live. Look again in a minute.");
      }
      close(permit, state.request(), status, note);
    }
  }

  private static boolean isUnanswered(RequestState state) {
    return state.request().status() == Status.OPEN
        && state.status() != Status.DEPLOYED
        && state.status() != Status.EXPIRED;
  }

  /** False if the request has changed since it was read. */
  private boolean close(
      ShopPermit permit, DeployRequest request, Status status, @Nullable Note note) {
    Instant now = clock.instant();
    Action action =
        switch (status) {
          case DEPLOYED -> Action.DEPLOY_APPROVED;
          case DECLINED -> Action.DEPLOY_DECLINED;
          default -> Action.DEPLOY_WITHDRAWN;
        };
    return journal.recordIf(
        AuditEvent.by(permit.actor(), action, request.describe(), now),
        () -> {
          boolean closed =
              requests.advanceTo(
                  request.closed(status, DeployRequest.Decision.of(permit.actor(), note, now)));
          if (closed && status != Status.WITHDRAWN) {
            outbox.add(request.account(), Notice.Kind.DEPLOY_DECIDED, request.key(), null);
          }
          return closed;
        });
  }
}
