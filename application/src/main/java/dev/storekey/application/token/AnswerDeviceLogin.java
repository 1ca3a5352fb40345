package dev.storekey.application.token;

import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.port.token.DeviceLogins;
import dev.storekey.application.tenant.OwnedShops;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.UserCode;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The person's side of the device flow. */
public final class AnswerDeviceLogin {
  private final DeviceLogins logins;
  private final IssueCliToken issue;
  private final OwnedShops shops;
  private final RateLimiter rateLimiter;
  private final Journal journal;
  private final InstantSource clock;

  /**
   * {@code foreignShops} were asked for, and are not the person's to give in their present account.
   */
  public record Review(UserCode code, DeviceLogin login, List<ShopDomain> foreignShops) {}

  public AnswerDeviceLogin(
      DeviceLogins logins,
      IssueCliToken issue,
      OwnedShops shops,
      RateLimiter rateLimiter,
      Journal journal,
      InstantSource clock) {
    this.logins = logins;
    this.issue = issue;
    this.shops = shops;
    this.rateLimiter = rateLimiter;
    this.journal = journal;
    this.clock = clock;
  }

  public Review review(SessionActor actor, String typed) {
    DeviceLogin login = waiting(actor, typed);
    SystemAccountId own = actor.tenant().systemAccountId();
    Set<ShopDomain> asked =
        login.ask().shops() instanceof ShopSet.Listed listed ? listed.domains() : Set.of();
    return new Review(
        UserCode.tryParse(typed).orElseThrow(),
        login,
        asked.stream()
            .filter(
                shop ->
                    !actor.grant().shops().contains(shop) || shops.findOwned(own, shop).isEmpty())
            .sorted()
            .toList());
  }

  public void approve(SessionActor actor, String typed, IssueCliToken.Order order) {
    answer(
        actor,
        typed,
        Action.DEVICE_APPROVED,
        login -> login.approvedOn(issue.termsOf(actor, order), actor.tenant()));
  }

  public void deny(SessionActor actor, String typed) {
    answer(actor, typed, Action.DEVICE_DENIED, DeviceLogin::denied);
  }

  /**
   * Retries if the login changes concurrently, as it does when the terminal polls. If the change
   * was another answer, the retry is refused.
   */
  private void answer(
      SessionActor actor, String typed, Action action, UnaryOperator<DeviceLogin> answer) {
    boolean stored = false;
    while (!stored) {
      DeviceLogin next = answer.apply(waiting(actor, typed));
      AuditEvent event =
          AuditEvent.by(
              actor, action, next.ask().name() + " from " + next.ask().address(), clock.instant());
      stored = journal.recordIf(event, () -> logins.advanceTo(next));
    }
  }

  private DeviceLogin waiting(SessionActor actor, String typed) {
    actor.require(TOKENS_MANAGE);
    return rateLimiter
        .attempt(
            "user code " + actor.id().value(),
            () ->
                UserCode.tryParse(typed)
                    .flatMap(code -> logins.find(code.loginId()))
                    .filter(login -> login.awaitsAnswerAt(clock.instant())),
            Optional::isEmpty)
        .orElseThrow(
            () ->
                Reason.INVALID_REQUEST.because(
                    "That code is mistyped, has expired or was answered already. Check it, or run storekey login again."));
  }
}
