package dev.storekey.application.settings;

import static dev.storekey.domain.access.Scope.SETTINGS_READ;

import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopDomain;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lists deploy requests, and shows one to somebody who may answer it. */
public final class ReadDeployRequests {
  /**
   * A request, as one viewer can act on it.
   *
   * @param refusal why the viewer may not approve it, though they may deploy; null if they may
   */
  public record Review(RequestState state, boolean isMaker, @Nullable String refusal) {}

  private final OpenShopRecords opener;
  private final DeployRequests requests;
  private final KnownRequests known;
  private final RequestAuthors authors;
  private final OwnedShops shops;
  private final InstantSource clock;

  public ReadDeployRequests(
      OpenShopRecords opener,
      DeployRequests requests,
      KnownRequests known,
      RequestAuthors authors,
      OwnedShops shops,
      InstantSource clock) {
    this.opener = opener;
    this.requests = requests;
    this.known = known;
    this.authors = authors;
    this.shops = shops;
    this.clock = clock;
  }

  public RequestState one(Actor actor, ShopDomain shop, String id) {
    return known.get(permitFor(actor, shop), id);
  }

  public Review review(Actor actor, ShopDomain shop, String id) {
    ShopPermit permit = permitFor(actor, shop);
    RequestState state = known.get(permit, id);
    String refusal =
        actor instanceof SessionActor person
            ? state
                .request()
                .authors()
                .refusalOf(person.login().user(), person.email(), actor.rules())
                .map(Refusal::detail)
                .orElse(null)
            : "Only a person can approve. Sign out, and sign in as yourself.";
    return new Review(
        state, authors.isMaker(actor, state.request(), known.accountOf(permit)), refusal);
  }

  /** One shop's, the newest first. */
  public Page<RequestState> of(Actor actor, ShopDomain shop, PageRequest page) {
    ShopPermit permit = permitFor(actor, shop);
    Account account = known.accountOf(permit);
    return requests.of(permit.shopId(), page).map(request -> known.judge(request, account));
  }

  /**
   * The open ones, the newest first, for display. A caller who may not read has none.
   *
   * @param shop null for all of the caller's shops
   */
  public Page<RequestState> open(Actor actor, @Nullable ShopDomain shop, PageRequest page) {
    if (!actor.holds(SETTINGS_READ)) {
      return new Page<>(List.of(), null);
    }
    Permit permit = actor.require(SETTINGS_READ);
    Supplier<Account> account = () -> known.accountOf(permit);
    return page.filter(
            next -> unexpired(requests.openIn(permit.tenant().accountId(), next)),
            request ->
                (shop == null || shop.equals(request.domain()))
                    && isVisible(request, permit)
                    && known.judge(request, account.get()).isOpen(),
            DeployRequests::positionOf)
        .map(request -> known.judge(request, account.get()));
  }

  /** The theme's request, if it has an open one. */
  public Optional<RequestState> openFor(Actor actor, ShopDomain shop, Target theme) {
    return known.latestFor(permitFor(actor, shop), theme).filter(RequestState::isOpen);
  }

  /** The shop's id is compared, since its domain may have been registered again. */
  private boolean isVisible(DeployRequest request, Permit permit) {
    return permit.actor().grant().shops().contains(request.domain())
        && shops
            .findOwned(permit.tenant().systemAccountId(), request.domain())
            .filter(shop -> shop.id().equals(request.shop()))
            .isPresent();
  }

  /** Every request after an expired one has expired too, so there is no need to read on. */
  private Page<DeployRequest> unexpired(Page<DeployRequest> page) {
    List<DeployRequest> left =
        page.items().stream().filter(request -> !request.isExpiredAt(clock.instant())).toList();
    return left.size() == page.items().size() ? page : new Page<>(left, null);
  }

  private ShopPermit permitFor(Actor actor, ShopDomain shop) {
    return opener.open(actor, shop, SETTINGS_READ).permit();
  }
}
