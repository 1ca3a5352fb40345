package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.identity.ci.GitHubScanningKeys;
import dev.storekey.adapters.identity.ci.OidcCiIssuers;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.application.authentication.TokenUsage;
import dev.storekey.application.port.token.CiIssuers;
import dev.storekey.application.port.token.CliTokens;
import dev.storekey.application.port.token.ScannerSignatures;
import dev.storekey.application.token.AnswerDeviceLogin;
import dev.storekey.application.token.AskedScopes;
import dev.storekey.application.token.ExchangeJobToken;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.IssueServiceToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.application.token.MintToken;
import dev.storekey.application.token.ReportLeakedTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.application.token.RevokeScimToken;
import dev.storekey.application.token.RotateCliToken;
import dev.storekey.application.token.RunDeviceLogin;
import dev.storekey.application.token.SurrenderCredential;
import dev.storekey.application.token.TakeScannerReport;
import dev.storekey.application.token.TokenBacking;
import dev.storekey.bootstrap.settings.Settings;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.InstantSource;

/** CLI tokens, the device flow and CI trusts. */
@Factory
@Import(
    classes = {
      AnswerDeviceLogin.class,
      AskedScopes.class,
      ExchangeJobToken.class,
      IssueCliToken.class,
      IssueServiceToken.class,
      ListCliTokens.class,
      ManageTrusts.class,
      MintToken.class,
      ReportLeakedTokens.class,
      RevokeCliToken.class,
      RevokeScimToken.class,
      RotateCliToken.class,
      RunDeviceLogin.class,
      SurrenderCredential.class,
      TakeScannerReport.class,
      TokenBacking.class
    })
final class TokenFactory {

  @Singleton
  TokenUsage usage(CliTokens tokens, Background background) {
    TokenUsage usage = new TokenUsage(tokens);
    background.everyAndAtClose(TokenUsage.FLUSH_EVERY, "Recording the use of tokens", usage::flush);
    return usage;
  }

  @Singleton
  CiIssuers ciIssuers(Settings settings, PublicUrl publicUrl, InstantSource clock) {
    return new OidcCiIssuers(settings.guard().ciIssuers(), URI.create(publicUrl.origin()), clock);
  }

  @Singleton
  ScannerSignatures scannerSignatures(Settings settings, InstantSource clock) {
    URI keys = settings.guard().scanningKeys();
    return keys == null ? ScannerSignatures.NONE : new GitHubScanningKeys(keys, clock);
  }
}
