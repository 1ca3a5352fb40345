package dev.storekey.application.federation;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.federation.SsoConnection;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets an account's identity provider read the users that it has sent. In a suspended account, or
 * with an orphaned token, it can only look one up, as it must before it removes them.
 */
public final class FindScimUsers {
  public static final int MAX_COUNT = 200;

  /**
   * A filter that names no unique attribute is tried on every user, so it is for a small account.
   */
  private static final int MAX_SEARCHED = 1000;

  private final ScimUsers users;
  private final Memberships memberships;

  /** The attributes by which one user is found at once. */
  public enum Key {
    ID,
    EXTERNAL_ID,
    USER_NAME
  }

  /** {@code total} counts all that match, of which {@code users} are a part. */
  public record Found(long total, List<ProvisionedUser> users) {}

  /** Up to {@code count} items, after the first {@code skip}. */
  public record Range(long skip, int count) {
    /**
     * From SCIM's parameters, which are brought within their limits (RFC 7644, section 3.4.2.4).
     */
    public static Range of(@Nullable Long startIndex, @Nullable Long count) {
      return new Range(
          startIndex == null ? 0 : Math.max(startIndex, 1) - 1,
          count == null
              ? PageRequest.DEFAULT_LIMIT
              : (int) Math.min(Math.max(count, 0), MAX_COUNT));
    }

    private Found cut(List<ProvisionedUser> all) {
      return new Found(all.size(), all.stream().skip(skip).limit(count).toList());
    }
  }

  public FindScimUsers(ScimUsers users, Memberships memberships) {
    this.users = users;
    this.memberships = memberships;
  }

  public ProvisionedUser one(Provisioner by, String id) {
    return find(by, Key.ID, id)
        .orElseThrow(() -> Reason.NOT_FOUND.because("There is no user with that id."));
  }

  public Found all(Provisioner by, Range range) {
    by.requireFullAccess();
    ScimUsers.Slice slice = users.slice(by.connection(), range.skip(), range.count());
    return new Found(slice.total(), slice.users().stream().map(this::withMembership).toList());
  }

  /** The user who has this value, if they pass the rest of a filter too. */
  public Found with(
      Provisioner by, Key key, String value, Predicate<ProvisionedUser> filter, Range range) {
    return range.cut(find(by, key, value).filter(filter).stream().toList());
  }

  public Found matching(Provisioner by, Predicate<ProvisionedUser> filter, Range range) {
    by.requireFullAccess();
    if (users.slice(by.connection(), 0, 0).total() > MAX_SEARCHED) {
      throw Refusal.invalid(
              "filter",
              "must compare userName, externalId or id with eq, since there are over "
                  + MAX_SEARCHED
                  + " users")
          .with(ProvisionUsers.ERROR_TYPE, "tooMany");
    }
    return range.cut(all(by, new Range(0, MAX_SEARCHED)).users().stream().filter(filter).toList());
  }

  Optional<ProvisionedUser> find(Provisioner by, Key key, String value) {
    SsoConnection connection = by.connection();
    Optional<ScimUser> found =
        switch (key) {
          case ID ->
              connection
                  .id()
                  .personWithId(value)
                  .flatMap(user -> users.find(connection.account(), user));
          case EXTERNAL_ID -> users.find(connection.account(), connection.personOf(value));
          case USER_NAME -> users.named(connection, value);
        };
    return found.map(this::withMembership);
  }

  ProvisionedUser withMembership(ScimUser record) {
    return new ProvisionedUser(record, memberships.stateOf(record.account(), record.user()));
  }
}
