package dev.storekey.application.token;

import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.token.CliToken;

/** The stored token, and the only copy of its text. */
public record IssuedToken(CliToken token, Secret text) {}
