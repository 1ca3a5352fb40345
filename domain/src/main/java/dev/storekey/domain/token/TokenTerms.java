package dev.storekey.domain.token;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.Holder;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a token is to allow, for how long, and on whose authority. Terms come from a session, from a
 * trust that a session made, or from a token that a session rotates.
 *
 * @param trust present for a CI job's token
 */
public record TokenTerms(
    String name, Grant grant, Holder holder, Duration lifetime, Trust.@Nullable Binding trust) {

  /** Takes a {@link Grantor}, because nothing but a session may make a credential. */
  public static TokenTerms givenBy(Grantor grantor, TokenRequest request) {
    return new TokenTerms(
        request.name(),
        request.grantFrom(grantor.grant()),
        grantor.holder(),
        request.lifetime(),
        null);
  }

  /**
   * These terms, less the shops that their account has removed, and for no longer than its rules
   * allow.
   */
  public TokenTerms within(Account account) {
    return new TokenTerms(
        name,
        account.removedShops().takenFrom(grant),
        holder,
        Collections.min(List.of(lifetime, account.rules().longestToken())),
        trust);
  }
}
