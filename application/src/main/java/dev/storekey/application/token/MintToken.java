package dev.storekey.application.token;

import dev.storekey.application.port.CliTokens;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Tenant;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.TokenTerms;
import dev.storekey.domain.token.TokenText;
import java.time.Instant;

/** The last step of every way of getting a CLI token. The caller records the audit event. */
public final class MintToken {
  private final CliTokens tokens;
  private final Entropy entropy;

  public MintToken(CliTokens tokens, Entropy entropy) {
    this.tokens = tokens;
    this.entropy = entropy;
  }

  IssuedToken on(TokenTerms terms, Tenant tenant, Instant now) {
    TokenText text = TokenText.generate(entropy);
    CliToken token = CliToken.mint(tenant, terms, text, now);
    // An id has 60 bits, so a clash is rare but not unthinkable. Another secret gives another id.
    return tokens.add(token) ? new IssuedToken(token, text.whole()) : on(terms, tenant, now);
  }
}
