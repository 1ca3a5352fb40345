package dev.storekey.domain.federation;

import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is kept of a connection's SCIM token. It gives access only while its holder is an owner, and
 * can always take access away.
 */
public record ScimToken(SecretHash secretHash, Holder holder, Instant createdAt) {
  private static final String PREFIX = "mqscim_";
  private static final Pattern FORM = Pattern.compile(PREFIX + "([0-9a-f]{32})_[0-9a-f]{64}");

  /** The text of a new token: {@code mqscim_<connection id>_<secret>}. */
  public static Secret generate(ConnectionId connection, Entropy entropy) {
    return new Secret(PREFIX + connection.value() + "_" + entropy.newSecret().reveal());
  }

  /** The connection that a token's text names; empty if the text is no SCIM token. */
  public static Optional<ConnectionId> connectionIn(Secret text) {
    Matcher parts = FORM.matcher(text.reveal());
    return parts.matches() ? Optional.of(new ConnectionId(parts.group(1))) : Optional.empty();
  }

  public boolean isBackedBy(Membership current) {
    return holder.isStill(current) && current.isActiveOwner();
  }

  public ScimToken heldBy(Holder owner) {
    return new ScimToken(secretHash, owner, createdAt);
  }
}
