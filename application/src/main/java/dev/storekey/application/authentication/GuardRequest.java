package dev.storekey.application.authentication;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.AskedShop;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.policy.GuardedRequest;
import dev.storekey.domain.policy.Policy;
import dev.storekey.domain.policy.Rule;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;
import java.util.function.Supplier;

/** Decides, by the policy's rules, whether to allow a request to an API that Storekey guards. */
public final class GuardRequest {
  private final Policy policy;
  private final Authenticate credentials;
  private final AuthenticateBrowser browsers;
  private final AuthenticateLegacyKey legacyKeys;

  /** A credential, and whether it came in the console's cookie. */
  public record Presented(Secret credential, boolean inCookie) {}

  public GuardRequest(
      Policy policy,
      Authenticate credentials,
      AuthenticateBrowser browsers,
      AuthenticateLegacyKey legacyKeys) {
    this.policy = policy;
    this.credentials = credentials;
    this.browsers = browsers;
    this.legacyKeys = legacyKeys;
  }

  /** The caller's permit; empty under a public rule, for which {@code presented} is not called. */
  public Optional<Permit> decide(
      GuardedRequest request, Supplier<Presented> presented, Reads reads) {
    Rule rule = policy.ruleFor(request);
    if (rule.isPublic()) {
      return Optional.empty();
    }
    Optional<String> segment = rule.path().shopIn(request.path());
    segment.ifPresent(named -> AskedShops.expect(named, reads));
    Actor actor = actorUnder(rule, presented.get(), reads);
    Optional<AskedShop> shop = segment.map(named -> AskedShops.lookUp(domainIn(named), reads));
    return Optional.of(actor.check(rule.need(), shop.orElse(null)));
  }

  private Actor actorUnder(Rule rule, Presented presented, Reads reads) {
    Secret credential = presented.credential();
    if (presented.inCookie()) {
      // The API behind such a rule needs to read the key itself, and the cookie holds it encrypted.
      if (rule.isForApiKeysOnly()) {
        throw rule.wrongKind();
      }
      return Optional.of(browsers.cookie(credential, reads))
          .filter(actor -> rule.credentials().contains(actor.id().type()))
          .orElseThrow(rule::wrongKind);
    }
    Authenticate.Classified classified = credentials.classify(credential, reads);
    if (!rule.credentials().contains(classified.kind())) {
      throw rule.wrongKind();
    }
    return rule.isForApiKeysOnly()
        ? legacyKeys.actorIgnoringMode(credential, reads)
        : classified.authenticate().get();
  }

  private static ShopDomain domainIn(String segment) {
    return ShopDomain.tryParse(segment)
        .orElseThrow(
            () ->
                Reason.SHOP_NOT_OWNED.because(
                    "The path has no domain where the rule expects a shop."));
  }
}
