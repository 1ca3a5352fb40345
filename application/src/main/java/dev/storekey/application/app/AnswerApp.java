package dev.storekey.application.app;

import dev.storekey.application.authentication.AppStanding;
import dev.storekey.application.authentication.KnownResources;
import dev.storekey.application.port.common.RateLimiter;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.policy.Resource;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.token.TokenTerms;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The person's side of an app's request: what they may give it, and their answer. */
public final class AnswerApp {
  private static final int PER_CALLER_PER_MINUTE = 120;

  /**
   * A request, as one person can answer it.
   *
   * @param offered the scopes that they may give
   * @param withheld whether they could give more if the app were verified
   * @param obstacle why they can give nothing; null if they can
   */
  public record Review(
      String id,
      AppRequest request,
      @Nullable Resource resource,
      boolean verified,
      Set<Scope> offered,
      boolean withheld,
      @Nullable String obstacle) {}

  private final WaitingConsents waiting;
  private final AppStanding standing;
  private final KnownResources resources;
  private final IssueCliToken issue;
  private final RateLimiter rateLimiter;

  public AnswerApp(
      WaitingConsents waiting,
      AppStanding standing,
      KnownResources resources,
      IssueCliToken issue,
      RateLimiter rateLimiter) {
    this.waiting = waiting;
    this.standing = standing;
    this.resources = resources;
    this.issue = issue;
    this.rateLimiter = rateLimiter;
  }

  public Review review(SessionActor actor, String id) {
    AppRequest request = waiting.request(id);
    Set<Scope> held = actor.grant().cappedAt(request.scopes()).scopes();
    Set<Scope> offered = standing.allowedOf(held, request.client(), actor.rules());
    return new Review(
        id,
        request,
        request.resource() == null ? null : resources.find(request.resource()).orElse(null),
        standing.isVerified(request.client(), actor.rules()),
        offered,
        !offered.equals(held),
        obstacleTo(actor, request, offered).map(Refusal::detail).orElse(null));
  }

  /** {@code shops} is null for all of the person's. */
  public AppAnswer approve(
      SessionActor actor, String id, List<String> scopes, @Nullable ShopSet shops) {
    Review review = review(actor, id);
    AppRequest request = review.request();
    obstacleTo(actor, request, review.offered())
        .ifPresent(
            refusal -> {
              throw refusal;
            });
    if (!review.offered().containsAll(Scope.named(scopes))) {
      throw Reason.INVALID_REQUEST.because(
          "That is more than this app can be given. Choose among the scopes that are shown.");
    }
    TokenTerms terms =
        issue.termsOf(
            actor,
            new IssueCliToken.Order(request.name(), scopes, shops, actor.rules().longestToken()));
    rateLimiter.count("consent " + actor.id().value(), PER_CALLER_PER_MINUTE);
    return new AppAnswer(
        request.redirect(),
        request.state(),
        waiting.keep(new WaitingConsents.Consent(request, terms)),
        null);
  }

  /** Anybody who is signed in may say no. */
  public AppAnswer deny(SessionActor actor, String id) {
    AppRequest request = waiting.drop(id);
    return new AppAnswer(
        request.redirect(),
        request.state(),
        null,
        Reason.ACCESS_DENIED.because("The request was denied."));
  }

  private Optional<Refusal> obstacleTo(SessionActor actor, AppRequest request, Set<Scope> offered) {
    if (!actor.holds(Scope.TOKENS_MANAGE)) {
      return Optional.of(
          Reason.INSUFFICIENT_SCOPE.because(
              "Your role in this workspace cannot connect apps. Ask an owner."));
    }
    return standing
        .refusalOf(request.client(), actor.rules())
        .or(
            () ->
                offered.isEmpty() || !actor.grant().coversSomeShop()
                    ? Optional.of(
                        Reason.INSUFFICIENT_SCOPE.because(
                            "In this workspace you can give none of what this app asks for."))
                    : Optional.empty());
  }
}
