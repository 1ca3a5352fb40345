package dev.storekey.application.authentication;

import dev.storekey.application.authentication.RecogniseLegacyKey.Recognised;
import dev.storekey.application.port.legacy.LegacyMonitor;
import dev.storekey.application.port.legacy.LegacyUsage;
import dev.storekey.application.port.store.Fact;
import dev.storekey.domain.access.LegacyActor;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.UseRecorder;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyUse;
import dev.storekey.domain.legacy.RatchetSettings;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Authenticates a legacy API key, unless the account's {@link LegacyMode} denies such keys. */
public final class AuthenticateLegacyKey {
  private final RecogniseLegacyKey keys;
  private final RatchetSettings settings;
  private final LegacyUsage usage;
  private final LegacyMonitor monitor;
  private final DirectReads direct;
  private final CurrentPolicy policy;

  public AuthenticateLegacyKey(
      RecogniseLegacyKey keys,
      RatchetSettings settings,
      LegacyUsage usage,
      LegacyMonitor monitor,
      DirectReads direct,
      CurrentPolicy policy) {
    this.keys = keys;
    this.settings = settings;
    this.usage = usage;
    this.monitor = monitor;
    this.direct = direct;
    this.policy = policy;
  }

  LegacyActor actorOf(Secret credential, Instant now, Reads reads) {
    return tryActorOf(credential, now, reads).orElseThrow(AuthenticateLegacyKey::invalid);
  }

  /** Empty if the credential is not a legacy key of a known account. */
  Optional<LegacyActor> tryActorOf(Secret credential, Instant now, Reads reads) {
    return keys.recognise(credential, reads)
        .flatMap(
            found ->
                ownerOf(found.key(), reads)
                    .map(account -> admit(found, account.requireActive(), now, reads)));
  }

  /**
   * Authenticates a key for a route that accepts no other credential. The account's legacy-key mode
   * does not apply there, so the use is left out of the reports that inform a change of mode.
   */
  LegacyActor actorIgnoringMode(Secret credential, Reads reads) {
    return unwatched(credential, reads, Account::requireActive);
  }

  /** Neither the mode nor a suspension keeps a browser from signing out. */
  LegacyActor actorToLogOut(Secret credential) {
    return unwatched(credential, direct, UnaryOperator.identity());
  }

  private Optional<Account> ownerOf(LegacyKey key, Reads reads) {
    return reads.get(new Fact.OfAccountBySystemId(key.owner()));
  }

  private LegacyActor unwatched(Secret credential, Reads reads, UnaryOperator<Account> checked) {
    Recognised found =
        keys.recognise(credential, reads).orElseThrow(AuthenticateLegacyKey::invalid);
    Account account =
        ownerOf(found.key(), reads).map(checked).orElseThrow(AuthenticateLegacyKey::invalid);
    return new LegacyActor(
        found.key().id().value(),
        account.tenant(),
        account.rules(),
        policy.scopes(),
        found::allows,
        /* deprecated= */ false,
        UseRecorder.NONE);
  }

  private LegacyActor admit(Recognised found, Account account, Instant now, Reads reads) {
    LegacyKey key = found.key();
    LegacyMode mode =
        settings
            .ratchet(
                reads.get(new Fact.OfGlobalMode()), reads.get(new Fact.OfAccountModes(key.owner())))
            .mode();
    // Denied requests are recorded too, to show who is locked out.
    reads.afterwards(() -> noteRequest(account.id(), key, mode, now));
    if (mode == LegacyMode.DENY) {
      throw RefusalNotes.whose(
          Reason.LEGACY_KEYS_DENIED.because(
              "API keys are retired for this workspace. Sign in, or use a CLI token."),
          account.id(),
          LegacyActor.idIn(account.tenant()));
    }
    return new LegacyActor(
        found.key().id().value(),
        account.tenant(),
        account.rules(),
        policy.scopes(),
        found::allows,
        mode == LegacyMode.WARN,
        (scopes, shop) -> reads.afterwards(() -> noteUse(account.id(), key, scopes, shop, now)));
  }

  private void noteRequest(AccountId account, LegacyKey key, LegacyMode mode, Instant now) {
    usage.add(LegacyUse.request(key, mode, now));
    monitor.used(account, key, mode);
  }

  private void noteUse(
      AccountId account, LegacyKey key, Set<Scope> scopes, @Nullable ShopDomain shop, Instant now) {
    usage.add(LegacyUse.permit(key, scopes, shop, now));
    if (key.scope().isExceededBy(scopes)) {
      monitor.readKeyWrote(account, key);
    }
  }

  private static Refusal invalid() {
    return Reason.INVALID_CREDENTIAL.because(
        "The credential is not a session, a CLI token or a known API key. If it is from your identity provider, exchange it for a session first.");
  }
}
