package dev.storekey.application.port.federation;

import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The users that each connection's provider has sent by SCIM. No read costs more as they grow. */
public interface ScimUsers {

  /** The result of {@link #replace}. Nothing was changed unless it is {@code REPLACED}. */
  enum Outcome {
    REPLACED,
    /** The stored user is no longer the expected one. */
    CONFLICT,
    /** Another of the connection's users has the same {@link ScimUser#nameKey()}. */
    NAME_TAKEN
  }

  /** Some of a connection's users, and how many it has in all. */
  record Slice(long total, List<ScimUser> users) {}

  /** {@code user} must be a connection's person. */
  Optional<ScimUser> find(AccountId account, UserId user);

  /** Without regard to case. */
  Optional<ScimUser> named(SsoConnection connection, String userName);

  /**
   * Up to {@code count} users, after the first {@code skip}. SCIM pages by number, so the users are
   * numbered with no gaps: a new one is the last, and the last takes the place of one who is
   * removed.
   */
  Slice slice(SsoConnection connection, long skip, int count);

  /** Stores {@code next} if the stored user is still {@code expected}, where null means none. */
  Outcome replace(@Nullable ScimUser expected, ScimUser next);

  /** Deletes the user on the same condition. */
  boolean remove(ScimUser expected);

  /** Deletes the users of the connections that the account no longer has. */
  void removeFormer(AccountId account);
}
