package dev.storekey.application.app;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.TokenId;
import java.time.Duration;

/**
 * What an app is given for a code or a refresh token. {@code allows} is what its grant allows now.
 */
public record IssuedAppTokens(
    TokenId id, Grant allows, Secret access, Duration accessLifetime, Secret refresh) {}
