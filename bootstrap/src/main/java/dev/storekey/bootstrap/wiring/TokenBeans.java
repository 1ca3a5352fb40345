package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.cognito.OidcCiIssuers;
import dev.storekey.adapters.web.http.Origins;
import dev.storekey.application.authentication.RecordLastUse;
import dev.storekey.application.port.CiIssuers;
import dev.storekey.application.port.CliTokens;
import dev.storekey.application.port.TokenUsage;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.InstantSource;

/** What CLI tokens need besides the stores: the record of their use, and the CI systems. */
@Factory
final class TokenBeans {
  @Singleton
  RecordLastUse recordLastUse(CliTokens tokens, Background background) {
    return new RecordLastUse(tokens, background);
  }

  @Singleton
  TokenUsage usage(CliTokens tokens, Background background) {
    TokenUsage usage = new TokenUsage(tokens);
    background.everyAndAtClose(TokenUsage.FLUSH_EVERY, "Recording the use of tokens", usage::flush);
    return usage;
  }

  @Singleton
  CiIssuers ciIssuers(Settings settings, InstantSource clock) {
    return new OidcCiIssuers(
        settings.guard().ciIssuers(), URI.create(Origins.of(settings.listen().publicUrl())), clock);
  }
}
