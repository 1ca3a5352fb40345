package dev.storekey.application.authentication;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.policy.GuardedRequest;
import dev.storekey.domain.policy.Rule;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides, by the policy's rules, whether to allow a request to an API that Storekey guards. */
public final class GuardRequest {
  private final CurrentPolicy policy;
  private final Authenticate credentials;
  private final AuthenticateBrowser browsers;
  private final AuthenticateLegacyKey legacyKeys;
  private final KnownResources resources;

  /** A credential, and whether it came in the console's cookie. */
  public record Presented(Secret credential, boolean inCookie) {}

  public GuardRequest(
      CurrentPolicy policy,
      Authenticate credentials,
      AuthenticateBrowser browsers,
      AuthenticateLegacyKey legacyKeys,
      KnownResources resources) {
    this.policy = policy;
    this.credentials = credentials;
    this.browsers = browsers;
    this.legacyKeys = legacyKeys;
    this.resources = resources;
  }

  /** The caller's permit; empty under a public rule, for which {@code presented} is not called. */
  public Optional<Permit> decide(
      GuardedRequest request, Supplier<Presented> presented, Reads reads) {
    Rule rule = policy.get().ruleFor(request);
    if (rule.isPublic()) {
      return Optional.empty();
    }
    Optional<String> segment = rule.path().shopIn(request.path());
    segment.ifPresent(named -> AskedShops.expect(named, reads));
    try {
      Actor actor = actorUnder(rule, presented.get(), reads);
      return Optional.of(check(actor, rule, segment.orElse(null), reads));
    } catch (Refusal e) {
      throw RefusalNotes.asked(
              resources.challenging(e, rule.resource(), rule.need().named()),
              rule.need().named(),
              segment.flatMap(ShopDomain::tryParse).orElse(null))
          .noting(RefusalNotes.RULE, String.valueOf(policy.get().numberOf(rule)));
    }
  }

  private static Permit check(Actor actor, Rule rule, @Nullable String shop, Reads reads) {
    try {
      return actor.check(
          rule.need(), shop == null ? null : AskedShops.lookUp(domainIn(shop), reads));
    } catch (Refusal e) {
      throw RefusalNotes.whose(e, actor.tenant().accountId(), actor.id());
    }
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
    Authenticate.Classified classified =
        credentials.classify(
            credential, rule.resource() == null ? null : rule.resource().uri(), reads);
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
