package dev.storekey.application.settings;

import dev.storekey.application.port.settings.DeployRequests;
import dev.storekey.application.port.settings.Histories;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.ShopPermit;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.DeployRequest.Status;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ShopId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;

/** Finds deploy requests, and works out what has become of each. */
public final class KnownRequests {
  private final DeployRequests requests;
  private final Histories histories;
  private final RequestMakers makers;
  private final KnownAccounts accounts;
  private final LatestRequests latest;
  private final InstantSource clock;

  public KnownRequests(
      DeployRequests requests,
      Histories histories,
      RequestMakers makers,
      KnownAccounts accounts,
      LatestRequests latest,
      InstantSource clock) {
    this.requests = requests;
    this.histories = histories;
    this.makers = makers;
    this.accounts = accounts;
    this.latest = latest;
    this.clock = clock;
  }

  public Optional<RequestState> find(Account account, ShopId shop, String id) {
    return Optional.of(id)
        .filter(DeployRequest::couldHave)
        .flatMap(known -> requests.find(shop, known))
        .map(request -> judge(request, account));
  }

  /** The request of the permit's shop, or a {@code not_found} refusal. */
  RequestState get(ShopPermit permit, String id) {
    return find(accountOf(permit), permit.shopId(), id)
        .orElseThrow(
            () -> Reason.NOT_FOUND.because("This shop has no deploy request with that id."));
  }

  Account accountOf(Permit permit) {
    return accounts.get(permit.tenant().accountId());
  }

  RequestState judge(DeployRequest request, Account account) {
    Instant now = clock.instant();
    RequestMakers.Maker maker = makers.of(request, account, now);
    Version deployed =
        attemptedVersionOf(request, account)
            .filter(version -> request.reference().equals(version.request()))
            .orElse(null);
    Status status =
        request.status() != Status.OPEN
            ? request.status()
            : deployed != null ? Status.DEPLOYED : statusOfUnanswered(request, account, maker, now);
    if (status == Status.WITHDRAWN
        && request.status() == Status.OPEN
        && !isBeingDeployed(request, account)) {
      // Whoever is told that it is over must stay right if its maker gets their access back. Losing
      // this race changes nothing.
      requests.advanceTo(request.closed(Status.WITHDRAWN, null));
    }
    return new RequestState(
        request,
        status,
        maker,
        deployed,
        status == Status.OPEN
            ? request.authors().refusalOfAnybody(account.rules()).map(Refusal::detail).orElse(null)
            : null);
  }

  /** Whether a deploy of it has begun, and may yet be made. */
  boolean isBeingDeployed(DeployRequest request, Account account) {
    return request.attempt() != null
        && request.attempt().mayStillLandAt(clock.instant())
        && attemptedVersionOf(request, account)
            .filter(version -> !request.reference().equals(version.request()))
            .isEmpty();
  }

  /** The theme's latest request, unless that has expired. */
  Optional<RequestState> latestFor(ShopPermit permit, Target theme) {
    return latest
        .idOf(permit.shopId(), theme, clock.instant())
        .flatMap(id -> find(accountOf(permit), permit.shopId(), id));
  }

  private Status statusOfUnanswered(
      DeployRequest request, Account account, RequestMakers.Maker maker, Instant now) {
    if (request.isExpiredAt(now)) {
      return Status.EXPIRED;
    }
    if (versionBefore(Long.MAX_VALUE, request.theme(), request, account)
        .filter(head -> new Snapshot(head, SettingsJson.EMPTY).is(request.staged(), request.shop()))
        .isEmpty()) {
      return Status.OUTDATED;
    }
    return maker.stillMayAsk() ? Status.OPEN : Status.WITHDRAWN;
  }

  /** The live version that has the number which the last attempt was to write, whoever wrote it. */
  private Optional<Version> attemptedVersionOf(DeployRequest request, Account account) {
    return Optional.ofNullable(request.attempt())
        .map(DeployRequest.Attempt::liveVersion)
        .flatMap(
            number ->
                versionBefore(number + 1, Target.LIVE, request, account)
                    .filter(version -> version.number() == number));
  }

  private Optional<Version> versionBefore(
      long number, Target target, DeployRequest request, Account account) {
    return histories.of(account.tenant(), request.shop(), target).before(number, 1).stream()
        .findFirst();
  }
}
