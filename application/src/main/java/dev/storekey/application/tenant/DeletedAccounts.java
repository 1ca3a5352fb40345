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

  /** One way to an account. */
  public record Lead(String text) {
    public static Lead of(AccountId account) {
      return new Lead("account " + account.value());
    }

    /** Leads to the last of theirs to be deleted. */
    public static Lead of(UserId member) {
      return new Lead("member " + member.value());
    }

    public static Lead ofInvite(SecretHash secret) {
      return new Lead("invite " + secret.hex());
    }

    public static Lead of(LegacyKeyId key) {
      return new Lead("key " + key.value());
    }

    public static Lead of(EmailDomain domain) {
      return new Lead("domain " + domain.value());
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

  public void note(Lead lead, AccountId account) {
    notes.put(
        lead.key(),
        vault.seal(new Secret(account.value()), lead.key()).ciphertext(),
        clock.instant().plus(KEPT_FOR));
  }

  public Optional<AccountId> behind(Lead lead) {
    return notes
        .get(lead.key(), clock.instant())
        .flatMap(note -> vault.open(new Sealed(note), lead.key()))
        .map(id -> new AccountId(id.reveal()));
  }

  /** Refuses for this reason, if the lead is to a deleted account. */
  public void refuse(Lead lead, Reason reason) {
    behind(lead)
        .ifPresent(
            account -> {
              throw Account.deleted(account, reason);
            });
  }

  /**
   * Refuses if the account was deleted, unless a new one has its id and the person was not in the
   * old one.
   */
  public void refuse(AccountId account, @Nullable UserId person, Reason reason) {
    if (behind(Lead.of(account)).isPresent()
        && (accounts.find(account).filter(not(Account::isDeleting)).isEmpty()
            || (person != null && behind(Lead.of(person)).equals(Optional.of(account))))) {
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
