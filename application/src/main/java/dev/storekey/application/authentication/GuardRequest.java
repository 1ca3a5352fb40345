package dev.storekey.application.authentication;

import dev.storekey.application.port.Shops;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.policy.GuardedRequest;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.Rule;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;
import java.util.function.Supplier;

/** Decides on a request to somebody else's API, by the policy's rules. */
public final class GuardRequest {
  private final Policy policy;
  private final Authenticate credentials;
  private final AuthenticateBrowser browsers;
  private final AuthenticateLegacyKey legacyKeys;
  private final Shops shops;

  /** A credential, and whether it came in the console's cookie. */
  public record Presented(Secret credential, boolean inCookie) {}

  public GuardRequest(
      Policy policy,
      Authenticate credentials,
      AuthenticateBrowser browsers,
      AuthenticateLegacyKey legacyKeys,
      Shops shops) {
    this.policy = policy;
    this.credentials = credentials;
    this.browsers = browsers;
    this.legacyKeys = legacyKeys;
    this.shops = shops;
  }

  /** Empty under a public rule, for which {@code presented} is never asked. */
  public Optional<Permit> decide(GuardedRequest request, Supplier<Presented> presented) {
    Rule rule = policy.ruleFor(request);
    if (rule.isPublic()) {
      return Optional.empty();
    }
    Actor actor = actorUnder(rule, presented.get());
    Scope[] scopes = rule.scopes().toArray(Scope[]::new);
    Optional<String> shop = rule.path().shopIn(request.path());
    return Optional.of(
        shop.isEmpty()
            ? actor.require(scopes)
            : actor.require(shops.lookUp(domainIn(shop.get())), scopes));
  }

  private Actor actorUnder(Rule rule, Presented presented) {
    Secret credential = presented.credential();
    if (presented.inCookie()) {
      // The API behind such a rule wants the key itself, which a cookie would hide from it.
      if (rule.isForApiKeysOnly()) {
        throw rule.wrongKind();
      }
      return Optional.of(browsers.cookie(credential))
          .filter(actor -> rule.credentials().contains(actor.id().type()))
          .orElseThrow(rule::wrongKind);
    }
    Authenticate.Classified classified = credentials.classify(credential);
    if (!rule.credentials().contains(classified.kind())) {
      throw rule.wrongKind();
    }
    return rule.isForApiKeysOnly()
        ? legacyKeys.beyondTheRatchet(credential)
        : classified.authenticate().get();
  }

  private static ShopDomain domainIn(String segment) {
    try {
      return new ShopDomain(segment);
    } catch (Refusal e) {
      throw Reason.SHOP_NOT_OWNED.because("The path has no domain where the rule expects a shop.");
    }
  }
}
