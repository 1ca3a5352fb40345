package dev.storekey.application.token;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.tenant.LiveCounts;
import dev.storekey.domain.account.Quota;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.domain.token.TokenText;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The last step of every way of getting a CLI token. */
public final class MintToken {
  private final CliTokens tokens;
  private final Entropy entropy;
  private final Journal journal;
  private final LiveCounts counts;

  public MintToken(CliTokens tokens, Entropy entropy, Journal journal, LiveCounts counts) {
    this.tokens = tokens;
    this.entropy = entropy;
    this.journal = journal;
    this.counts = counts;
  }

  /** What else is written when a token is made. */
  @FunctionalInterface
  interface Steps {
    /** Calls {@code store} once, or refuses. */
    IssuedToken around(Supplier<IssuedToken> store);
  }

  /** A token that counts towards the account's quota. */
  IssuedToken counted(
      TokenTerms terms,
      Tenant tenant,
      Instant now,
      Function<CliToken, AuditEvent> event,
      Steps steps) {
    takeRoom(tenant, now);
    return uncounted(terms, tenant, now, event, steps);
  }

  /**
   * Stores an app's grant, whose id follows from its code; false if that code has made one already.
   */
  public boolean granted(CliToken grant, Tenant tenant, AuditEvent event) {
    takeRoom(tenant, event.at());
    return journal.recordIf(event, () -> tokens.add(grant));
  }

  private void takeRoom(Tenant tenant, Instant now) {
    counts.takeOne(
        tenant.accountId(),
        Quota.TOKENS,
        () ->
            Page.<CliToken>stream(page -> tokens.ofAccount(tenant.systemAccountId(), page))
                .filter(token -> token.trust() == null && token.isLiveAt(now)));
  }

  /** A CI job's short token, or one that takes another's place at once. */
  IssuedToken uncounted(
      TokenTerms terms,
      Tenant tenant,
      Instant now,
      Function<CliToken, AuditEvent> event,
      Steps steps) {
    IssuedToken draft = draft(terms, tenant, now);
    return journal.record(
        event.apply(draft.token()),
        () -> steps.around(() -> store(draft, () -> draft(terms, tenant, now))),
        issued -> Optional.of(event.apply(issued.token())));
  }

  private IssuedToken draft(TokenTerms terms, Tenant tenant, Instant now) {
    TokenText text = TokenText.generate(entropy);
    return new IssuedToken(CliToken.mint(tenant, terms, text, now), text.whole());
  }

  /** An id has 60 bits, so a clash is rare but not unthinkable. Another secret gives another id. */
  private IssuedToken store(IssuedToken draft, Supplier<IssuedToken> another) {
    return tokens.add(draft.token()) ? draft : store(another.get(), another);
  }
}
