package dev.storekey.application.cookie;

import dev.storekey.application.membership.Memberships;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the cookie that remembers which workspace a person chose. The cookie only
 * selects among the person's own memberships, and grants no access.
 */
public final class WorkspaceChoices {
  public static final Duration LIFETIME = Duration.ofDays(365);

  private final Envelopes envelopes;
  private final Memberships memberships;

  public WorkspaceChoices(Envelopes envelopes, Memberships memberships) {
    this.envelopes = envelopes;
    this.memberships = memberships;
  }

  public Secret cookieFor(Membership chosen) {
    return envelopes.seal(purposeOf(chosen.user()), LIFETIME, chosen.account().value());
  }

  /**
   * The membership that the cookie selects. Empty if the cookie is forged, is another person's, or
   * names a workspace that they have left.
   *
   * @param cookie the cookie, or several of the same name with semicolons between them
   */
  public Optional<Membership> chosenBy(UserId user, @Nullable Secret cookie) {
    return Stream.ofNullable(cookie)
        .flatMap(given -> Stream.of(given.reveal().split(";")))
        .flatMap(given -> envelopes.open(purposeOf(user), new Secret(given)).stream())
        .findFirst()
        .flatMap(note -> memberships.find(new AccountId(note.get(0)), user))
        .filter(Membership::isActive);
  }

  private static String purposeOf(UserId user) {
    return "workspace " + user.value();
  }
}
