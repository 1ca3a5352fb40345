package dev.storekey.domain.federation;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.ConnectionId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A person whom a connection's provider has sent by SCIM. They are active exactly while they have a
 * membership.
 *
 * @param revision begins at 1 and rises with each change, for optimistic locking
 */
public record ScimUser(
    AccountId account,
    UserId user,
    Profile profile,
    Instant createdAt,
    Instant modifiedAt,
    long revision) {

  /**
   * What the provider says of them.
   *
   * @param details their names and addresses as a JSON object, which the core does not read
   * @param email their main address, whatever its domain
   */
  public record Profile(String externalId, String userName, String details, @Nullable Email email) {
    private static final int MAX_LENGTH = 255;
    private static final int MAX_DETAILS_LENGTH = 8 * 1024;

    public Profile {
      Text.id("externalId", externalId, MAX_LENGTH);
      Text.id("userName", userName, MAX_LENGTH);
      if (details.length() > MAX_DETAILS_LENGTH) {
        throw Refusal.invalid("emails", "with name and displayName may take 8 KiB in all");
      }
    }
  }

  /** The same for every spelling of a {@code userName}, whatever its case. */
  public static String keyOf(String userName) {
    return Sha256.hex(Normalizer.normalize(userName, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
  }

  public String nameKey() {
    return keyOf(profile.userName());
  }

  public ConnectionId connection() {
    return ConnectionId.of(user).orElseThrow();
  }

  /** The next revision. */
  public ScimUser changed(Profile next, Instant now) {
    return new ScimUser(account, user, next, createdAt, now, revision + 1);
  }

  /** A description for the audit trail. */
  public String describe() {
    return ActorId.of(user).value() + " named " + profile.userName();
  }
}
