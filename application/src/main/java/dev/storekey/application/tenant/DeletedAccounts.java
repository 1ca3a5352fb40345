package dev.storekey.application.tenant;

import static java.util.function.Predicate.not;

import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.common.ExpiringValues;
import dev.storekey.application.port.common.Vault;
import dev.storekey.domain.access.RefusalNotes;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sealed;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Remembers for 30 days what led to a deleted account, so that its people are told why it is gone.
 * Each note is a hash of a person's id, an invite, a key or a domain, with the account's id
 * encrypted.
 */
public final class DeletedAccounts {
  private static final Duration KEPT_FOR = Duration.ofDays(30);

  private final ExpiringValues notes;
  private final Accounts accounts;
  private final Vault vault;
  private final InstantSource clock;

  /** Something by which a person can come to an account. */
  public record Reference(String text) {
    public static Reference of(AccountId account) {
      return new Reference("account " + account.value());
    }

    /** Leads to the last of theirs to be deleted. */
    public static Reference of(UserId member) {
      return new Reference("member " + member.value());
    }

    public static Reference ofInvite(SecretHash secret) {
      return new Reference("invite " + secret.hex());
    }

    public static Reference of(LegacyKeyId key) {
      return new Reference("key " + key.value());
    }

    public static Reference of(EmailDomain domain) {
      return new Reference("domain " + domain.value());
    }

    public static Reference of(ShopDomain shop) {
      return new Reference("shop " + shop.value());
    }

    private String key() {
      return "deleted " + Sha256.hex(text);
    }
  }

  public DeletedAccounts(
      ExpiringValues notes, Accounts accounts, Vault vault, InstantSource clock) {
    this.notes = notes;
    this.accounts = accounts;
    this.vault = vault;
    this.clock = clock;
  }

  public void note(Reference reference, AccountId account) {
    notes.put(
        reference.key(),
        vault.seal(new Secret(account.value()), reference.key()).ciphertext(),
        clock.instant().plus(KEPT_FOR));
  }

  public Optional<AccountId> accountOf(Reference reference) {
    return notes
        .get(reference.key(), clock.instant())
        .flatMap(note -> vault.open(new Sealed(note), reference.key()))
        .map(id -> new AccountId(id.reveal()));
  }

  /** Refuses for this reason, if the reference is to a deleted account. */
  public void refuse(Reference reference, Reason reason) {
    accountOf(reference)
        .ifPresent(
            account -> {
              throw Account.deleted(account, reason);
            });
  }

  /** Refuses if the shop was in a deleted account that the person was in too. */
  public void refuse(ShopDomain shop, UserId person, Reason reason) {
    if (accountOf(Reference.of(shop)).equals(accountOf(Reference.of(person)))) {
      refuse(Reference.of(shop), reason);
    }
  }

  /**
   * Refuses if the account was deleted, unless a new one has its id and the person was not in the
   * old one.
   */
  public void refuse(AccountId account, @Nullable UserId person, Reason reason) {
    if (accountOf(Reference.of(account)).isPresent()
        && (accounts.find(account).filter(not(Account::isDeleting)).isEmpty()
            || (person != null && accountOf(Reference.of(person)).equals(Optional.of(account))))) {
      throw Account.deleted(account, reason);
    }
  }

  /**
   * The refusal of a session, in the right words if that is because its account has been deleted.
   */
  public Refusal explain(Refusal refusal) {
    String account = refusal.notes().get(RefusalNotes.ACCOUNT);
    if (account != null && !refusal.isOutage()) {
      refuse(new AccountId(account), null, refusal.reason());
    }
    return refusal;
  }
}
