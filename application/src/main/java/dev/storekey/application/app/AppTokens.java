package dev.storekey.application.app;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.authentication.AppSettings;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.application.token.TokenBacking;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AccountStatus;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.token.AppGrant;
import dev.storekey.domain.token.AppTokenText;
import dev.storekey.domain.token.CliToken;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes an app's tokens, for a grant that still works. */
public final class AppTokens {
  /** A grant's account, and what the grant allows now. */
  record LiveGrant(Account account, Grant allows) {}

  private final KnownAccounts accounts;
  private final TokenBacking backing;
  private final Registrations registrations;
  private final AppSettings settings;
  private final AppTokenText.Key key;

  public AppTokens(
      KnownAccounts accounts,
      TokenBacking backing,
      Registrations registrations,
      AppSettings settings,
      AppTokenText.Key key) {
    this.accounts = accounts;
    this.backing = backing;
    this.registrations = registrations;
    this.settings = settings;
    this.key = key;
  }

  /** Refuses a grant whose access tokens would be refused. */
  LiveGrant standingOf(CliToken grant, Instant now) {
    Account account =
        accounts
            .find(grant.grant().account())
            .filter(found -> found.status() == AccountStatus.ACTIVE)
            .orElseThrow(
                () ->
                    Reason.INVALID_GRANT.because(
                        "The workspace is suspended, or has been deleted."));
    TokenBacking.Judged judged = backing.judge(grant, account, now);
    return switch (judged.status()) {
      case ACTIVE -> new LiveGrant(account, judged.allows());
      case REVOKED, EXPIRED ->
          throw Reason.INVALID_GRANT.because("This app's access has ended. Connect it again.");
      case ORPHANED ->
          throw Reason.INVALID_GRANT.because(
              "The person who connected this app has lost their access, or their workspace does not allow the app.");
    };
  }

  /**
   * The same grant and {@code scopes} give the same tokens, for as long as that access token works.
   */
  IssuedAppTokens issue(CliToken grant, LiveGrant standing, Set<Scope> scopes, Instant now) {
    AppGrant app = requireNonNull(grant.app());
    Instant usual = app.refreshedAt().plus(settings.accessLifetime());
    Instant expiry =
        Collections.min(
            List.of(
                now.isBefore(usual) ? usual : now.plus(settings.accessLifetime()),
                grant.under(standing.account().rules()).endsAt()));
    registrations.keep(app.client());
    return new IssuedAppTokens(
        grant.id(),
        standing.allows().cappedAt(scopes),
        AppTokenText.access(grant, scopes, expiry, key),
        Duration.between(now, expiry),
        AppTokenText.refresh(grant, app.generation(), key));
  }

  /** A request for tokens may leave its grant's resource out, and may name no other. */
  static void requireSame(@Nullable ResourceUri granted, List<String> named) {
    if (!named.stream()
        .allMatch(
            uri -> ResourceUri.tryParse(uri).filter(given -> given.equals(granted)).isPresent())) {
      throw Reason.INVALID_TARGET.because(
          "resource must be the one that was named when the person consented.");
    }
  }
}
