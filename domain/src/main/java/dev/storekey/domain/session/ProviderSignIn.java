package dev.storekey.domain.session;

import java.time.Instant;

/**
 * What an identity token says of the sign-in that it is from.
 *
 * @param issuedAt the token's {@code iat}, by the provider's clock
 */
public record ProviderSignIn(ProviderSession session, Instant issuedAt) {}
