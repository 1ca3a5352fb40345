package dev.storekey.application.port.federation;

import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.domain.federation.EmailDomain;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Each account's connection to its own identity provider. A write sets the connection and the
 * account's {@link Account#signOn()} together.
 */
public interface SsoConnections {

  /** The result of {@link #replace}. Nothing was changed unless it is {@code REPLACED}. */
  enum Outcome {
    REPLACED,
    /** The stored connection is no longer the expected one, or the account is gone. */
    CONFLICT,
    /** Another account's connection has one of the domains. */
    DOMAIN_TAKEN,
    NO_OWNER
  }

  Optional<SsoConnection> of(AccountId account);

  Optional<SsoConnection> find(ConnectionId id);

  Optional<SsoConnection> withDomain(EmailDomain domain);

  /** Several accounts may share one client of one provider. */
  List<SsoConnection> withClient(String issuer, String clientId);

  /**
   * Stores {@code next} if the account's connection is still {@code expected}, where null means
   * none. Storing it unchanged claims its domains again.
   *
   * @param needsOwner whether to refuse unless an active owner is one of the connection's people.
   *     This must hold against {@link MembershipStates#replaceUnlessLastOwner} running
   *     concurrently.
   */
  Outcome replace(@Nullable SsoConnection expected, SsoConnection next, boolean needsOwner);

  /** Deletes the connection on the same condition, which frees its domains. */
  boolean remove(SsoConnection expected);
}
