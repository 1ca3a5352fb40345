package dev.storekey.application.port.identity;

import dev.storekey.domain.shared.Secret;
import org.jspecify.annotations.Nullable;

/**
 * What a sign-in yields: the arguments of {@link IdentityProvider#verifyLogin}, not yet verified.
 */
public record ProviderTokens(Secret token, @Nullable Secret idToken) {}
