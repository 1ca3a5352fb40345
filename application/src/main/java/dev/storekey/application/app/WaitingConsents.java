package dev.storekey.application.app;

import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.TokenTerms;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;

/**
 * Keeps a request while its person signs in and decides, and then their consent until the app
 * collects it.
 */
public final class WaitingConsents {
  private static final Duration TIME_TO_DECIDE = Duration.ofMinutes(30);
  private static final Duration CODE_LIFETIME = Duration.ofMinutes(1);
  private static final String REQUEST = "app request ";
  private static final String CODE = "app code ";

  /** A request, and what its person gave. */
  record Consent(AppRequest request, TokenTerms terms) {}

  private final ExpiringValues values;
  private final Entropy entropy;
  private final InstantSource clock;

  public WaitingConsents(ExpiringValues values, Entropy entropy, InstantSource clock) {
    this.values = values;
    this.entropy = entropy;
    this.clock = clock;
  }

  /** Gives its id. The same request gets the same one. */
  String park(AppRequest request) {
    String id = Sha256.hex(request.text(), 16);
    values.put(REQUEST + id, request.text(), clock.instant().plus(TIME_TO_DECIDE));
    return id;
  }

  AppRequest request(String id) {
    return Optional.of(id)
        .filter(Entropy::isId)
        .flatMap(any -> linesAt(REQUEST + id))
        .map(AppRequest::in)
        .orElseThrow(
            () ->
                Reason.NOT_FOUND.because(
                    "This request has expired. Go back to the app, and connect it again."));
  }

  /** Gives the request, which can then no longer be answered. */
  AppRequest drop(String id) {
    AppRequest request = request(id);
    values.take(REQUEST + id, clock.instant());
    return request;
  }

  /** Gives the code with which the app collects it. */
  Secret keep(Consent consent) {
    Secret code = entropy.newSecret();
    Grant grant = consent.terms().grant();
    Holder holder = consent.terms().holder();
    String text =
        String.join(
            "\n",
            consent.request().text(),
            grant.account().value(),
            holder.user().value(),
            holder.membership().value(),
            consent.terms().lifetime().toString(),
            String.join(" ", Scope.namesOf(grant.scopes())),
            String.join("\n", grant.shops().storedNames()));
    values.put(CODE + code.hash().hex(), text, clock.instant().plus(CODE_LIFETIME));
    return code;
  }

  Optional<Consent> consentOf(Secret code) {
    return linesAt(CODE + code.hash().hex()).map(WaitingConsents::consentIn);
  }

  private static Consent consentIn(List<String> lines) {
    AppRequest request = AppRequest.in(lines);
    List<String> terms = lines.subList(AppRequest.LINES, lines.size());
    Grant grant =
        new Grant(
            new AccountId(terms.get(0)),
            Scope.named(List.of(terms.get(4).split(" ", -1))),
            ShopSet.stored(terms.subList(5, terms.size())));
    return new Consent(
        request,
        new TokenTerms(
            request.name(),
            grant,
            new Holder(new UserId(terms.get(1)), new MembershipId(terms.get(2))),
            Duration.parse(terms.get(3)),
            null));
  }

  private Optional<List<String>> linesAt(String key) {
    return values.get(key, clock.instant()).map(text -> List.of(text.split("\n", -1)));
  }
}
