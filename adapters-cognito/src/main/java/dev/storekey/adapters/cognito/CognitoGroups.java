package dev.storekey.adapters.cognito;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.application.port.GroupClaims;
import dev.storekey.application.port.Groups;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClient;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClientBuilder;
import software.amazon.awssdk.services.cognitoidentityprovider.model.GroupExistsException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.ResourceNotFoundException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.UserType;

/** A user pool's groups, one for each account. */
public final class CognitoGroups implements Groups {
  /**
   * The limit for one call. Handling a Cognito trigger takes three, and Cognito waits 5 seconds.
   */
  private static final Duration TIMEOUT = Duration.ofMillis(1400);

  private static final Pattern GROUP_NAME =
      Pattern.compile("[\\p{L}\\p{M}\\p{S}\\p{N}\\p{P}]{1,128}");

  private final CognitoIdentityProviderClient client;
  private final String pool;

  /** {@code builder} has the region and credentials. The issuer gives the endpoint and the pool. */
  public CognitoGroups(CognitoIdentityProviderClientBuilder builder, String issuer) {
    this.client =
        builder
            .endpointOverride(CognitoPasswords.endpointOf(issuer))
            .overrideConfiguration(calls -> calls.apiCallTimeout(TIMEOUT))
            .build();
    this.pool = issuer.substring(issuer.lastIndexOf('/') + 1);
  }

  /** Reads the {@code cognito:groups} claim. The token must already have been verified. */
  public static GroupClaims.Claimed claimedIn(Secret token) {
    try {
      JWTClaimsSet claims = SignedJWT.parse(token.reveal()).getJWTClaimsSet();
      List<String> groups =
          requireNonNullElse(claims.getStringListClaim("cognito:groups"), List.of());
      if (claims.getIssueTime() == null) {
        throw IssuerJwts.invalid("does not say when it was issued");
      }
      return new GroupClaims.Claimed(
          groups.stream()
              .filter(GROUP_NAME.asMatchPredicate())
              .map(AccountId::new)
              .collect(toSet()),
          claims.getIssueTime().toInstant());
    } catch (ParseException e) {
      throw IssuerJwts.invalid("has groups that are not a list");
    }
  }

  @Override
  public void prepare(AccountId group, @Nullable UserId user) {
    create(group);
    if (user != null) {
      requireUsername(user);
    }
  }

  @Override
  public void add(AccountId group, @Nullable UserId user) {
    create(group);
    if (user != null) {
      String username = requireUsername(user);
      call(
          () ->
              client.adminAddUserToGroup(
                  add -> add.userPoolId(pool).groupName(group.value()).username(username)));
    }
  }

  @Override
  public void remove(AccountId group, UserId user) {
    usernameOf(user)
        .ifPresent(
            name ->
                callIgnoring(
                    ResourceNotFoundException.class,
                    () ->
                        client.adminRemoveUserFromGroup(
                            remove ->
                                remove.userPoolId(pool).groupName(group.value()).username(name))));
  }

  private void create(AccountId group) {
    if (!GROUP_NAME.matcher(group.value()).matches()) {
      throw Refusal.invalid(
          "group_name", "must be a Cognito group's name: at most 128 characters, and no spaces");
    }
    callIgnoring(
        GroupExistsException.class,
        () -> client.createGroup(create -> create.userPoolId(pool).groupName(group.value())));
  }

  private String requireUsername(UserId user) {
    return usernameOf(user).orElseThrow(() -> Refusal.invalid("sub", "is not a user of the pool"));
  }

  /**
   * Looks up a user's username. Cognito's API needs it for a federated user, whose username differs
   * from their {@code sub}.
   */
  private Optional<String> usernameOf(UserId user) {
    String filter = "sub = \"" + user.value().replaceAll("[\"\\\\]", "\\\\$0") + "\"";
    return call(() -> client.listUsers(list -> list.userPoolId(pool).filter(filter)))
        .users()
        .stream()
        .filter(
            found ->
                found.attributes().stream()
                    .anyMatch(
                        each -> each.name().equals("sub") && each.value().equals(user.value())))
        .map(UserType::username)
        .findFirst();
  }

  /** {@code harmless} is the error with which Cognito says that there was nothing to do. */
  private static void callIgnoring(Class<? extends SdkException> harmless, Supplier<?> call) {
    try {
      call(call);
    } catch (Refusal e) {
      if (!harmless.isInstance(e.getCause())) {
        throw e;
      }
    }
  }

  private static <T> T call(Supplier<T> call) {
    try {
      return call.get();
    } catch (SdkException e) {
      throw Reason.UPSTREAM_UNAVAILABLE.because(
          "Cognito's groups could not be changed. Repeat the request.", e);
    }
  }
}
