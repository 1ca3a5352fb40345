package dev.storekey.application.token;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.token.CliTokens;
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

  public MintToken(CliTokens tokens, Entropy entropy, Journal journal) {
    this.tokens = tokens;
    this.entropy = entropy;
    this.journal = journal;
  }

  /** What else is written when a token is made. */
  @FunctionalInterface
  interface Steps {
    /** Calls {@code store} once, or refuses. */
    IssuedToken around(Supplier<IssuedToken> store);
  }

  IssuedToken on(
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
