package dev.storekey.domain.account;

import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import java.util.Optional;

/**
 * The person to whom a credential belongs. It names the membership as well as the person, so that
 * somebody who is removed and joins again does not get their old credentials back.
 */
public record Holder(UserId user, MembershipId membership) {
  /** Stands for the platform where a person is named as an inviter. */
  public static final UserId PLATFORM_USER = new UserId("platform");

  private static final String SERVICE_ACCOUNT = "service-account:";
  private static final String PLATFORM = "platform:";

  /**
   * The holder of a service account's token. The service account takes the place of a membership,
   * so code that knows only memberships finds none and refuses the token.
   *
   * @param shownTo the person who was shown the token's secret
   */
  public static Holder of(ServiceAccountId service, UserId shownTo) {
    return new Holder(shownTo, membershipOf(service));
  }

  /** The inviter of an invite that the platform makes for this account. It is no member either. */
  public static Holder platformOf(SystemAccountId account) {
    return new Holder(PLATFORM_USER, new MembershipId(PLATFORM + Sha256.hex(account.value(), 16)));
  }

  /** The holder of a console login by one of this account's legacy API keys. It is no member. */
  public static Holder keyOf(SystemAccountId account) {
    return new Holder(
        new UserId("api_key"), new MembershipId("api-key:" + Sha256.hex(account.value(), 16)));
  }

  public boolean isPlatform() {
    return membership.value().startsWith(PLATFORM);
  }

  /** What the holders of this service account's tokens have in place of a membership. */
  public static MembershipId membershipOf(ServiceAccountId service) {
    return new MembershipId(SERVICE_ACCOUNT + service.value());
  }

  /** The service account that the credential belongs to; empty if it is the person's own. */
  public Optional<ServiceAccountId> serviceAccount() {
    return membership.value().startsWith(SERVICE_ACCOUNT)
        ? Optional.of(new ServiceAccountId(membership.value().substring(SERVICE_ACCOUNT.length())))
        : Optional.empty();
  }

  public static Holder of(SessionActor person) {
    return new Holder(person.login().user(), person.login().membership());
  }

  public boolean isStill(Membership current) {
    return current.id().equals(membership);
  }
}
