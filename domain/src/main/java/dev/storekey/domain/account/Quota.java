package dev.storekey.domain.account;

import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Coded;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.Locale;

/** How much an account may have of what its own people can make. A self-serve one may have less. */
public enum Quota implements Coded {
  TOKENS(10_000, 1_000, "A workspace may have %s live tokens. Revoke some."),
  INVITES(10_000, 500, "A workspace may have %s open invites. Withdraw some."),
  SERVICE_ACCOUNTS(500, 50, "A workspace may have %s service accounts. Delete some."),
  TRUSTS(200, 50, "A workspace may have %s CI trusts. Delete some."),
  /** Every exchange of a job's token reads all of the account's trusts. */
  TRUSTED_SHOPS(10_000, 1_000, "A workspace's CI trusts may name %s shops in all. Delete some."),
  SCIM_USERS(100_000, 1_000, "A workspace may have %s SCIM users. Delete some."),
  THEMES(10_000, 200, "A shop may have a history for %s themes. Use one of those again.");

  private final long usual;
  private final long selfServe;
  private final String rule;

  Quota(long usual, long selfServe, String rule) {
    this.usual = usual;
    this.selfServe = selfServe;
    this.rule = rule;
  }

  public long limitOf(AccountId account) {
    return SelfServe.couldMake(account) ? selfServe : usual;
  }

  /** Refuses if the account may not have this many. */
  public void require(AccountId account, long wanted) {
    long limit = limitOf(account);
    if (wanted > limit) {
      throw exceeded(code(), limit, rule.formatted(String.format(Locale.ROOT, "%,d", limit)));
    }
  }

  static Refusal exceeded(String quota, long limit, String detail) {
    return Reason.QUOTA_EXCEEDED.because(detail).with("quota", quota).with("limit", limit);
  }
}
