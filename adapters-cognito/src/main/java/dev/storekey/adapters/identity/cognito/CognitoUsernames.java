package dev.storekey.adapters.identity.cognito;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClient;
import software.amazon.awssdk.services.cognitoidentityprovider.model.AdminGetUserResponse;
import software.amazon.awssdk.services.cognitoidentityprovider.model.AttributeType;
import software.amazon.awssdk.services.cognitoidentityprovider.model.InvalidParameterException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.UserNotFoundException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.UserType;

/**
 * Finds a user's username, which Cognito's API needs for a federated user. A {@code sub} is never
 * passed off as one unchecked, since in some pools anyone can choose a name that is another's sub.
 */
final class CognitoUsernames {
  private final CognitoIdentityProviderClient client;
  private final String pool;

  /** Kept briefly, since a deleted user's name can be taken by somebody else. */
  private final Cache<UserId, String> given =
      Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(Duration.ofMinutes(1)).build();

  CognitoUsernames(CognitoIdentityProviderClient client, String pool) {
    this.client = client;
    this.pool = pool;
  }

  void note(UserId user, String username) {
    given.put(user, username);
  }

  Optional<String> of(UserId user) {
    return Optional.ofNullable(given.getIfPresent(user))
        .or(() -> search(user))
        .or(() -> getBySub(user));
  }

  /** Finds any user, but may miss one who signed up in the last moments. */
  Optional<String> search(UserId user) {
    String filter = "sub = \"" + user.value().replaceAll("[\"\\\\]", "\\\\$0") + "\"";
    return CognitoCalls.call(
            "ListUsers", () -> client.listUsers(list -> list.userPoolId(pool).filter(filter)))
        .users()
        .stream()
        .filter(found -> hasSub(found.attributes(), user))
        .map(UserType::username)
        .findFirst();
  }

  /** Is never out of date, but does not find a federated user. A policy need not allow it. */
  private Optional<String> getBySub(UserId user) {
    try {
      return CognitoCalls.call(
              "AdminGetUser",
              () ->
                  Optional.of(
                      client.adminGetUser(get -> get.userPoolId(pool).username(user.value()))))
          .filter(found -> hasSub(found.userAttributes(), user))
          .map(AdminGetUserResponse::username);
    } catch (Refusal e) {
      Throwable cause = e.getCause();
      if (cause instanceof UserNotFoundException
          || cause instanceof InvalidParameterException
          || CognitoCalls.isDenied(cause)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private static boolean hasSub(List<AttributeType> attributes, UserId user) {
    return attributes.stream()
        .anyMatch(each -> each.name().equals("sub") && each.value().equals(user.value()));
  }
}
