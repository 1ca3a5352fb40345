package dev.storekey.adapters.identity.cognito;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.storekey.adapters.identity.jwt.IssuerJwts;
import dev.storekey.application.port.membership.GroupClaims;
import dev.storekey.application.port.membership.Groups;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import dev.storekey.upstream.Upstream;
import java.io.IOException;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.ApiCallAttemptTimeoutException;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.retries.DefaultRetryStrategy;
import software.amazon.awssdk.retries.api.RetryStrategy;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClient;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClientBuilder;
import software.amazon.awssdk.services.cognitoidentityprovider.model.GroupExistsException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.InternalErrorException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.ResourceNotFoundException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.TooManyRequestsException;
import software.amazon.awssdk.services.cognitoidentityprovider.model.UserNotFoundException;

/** A user pool's groups, one for each account. */
public final class CognitoGroups implements Groups {
  /**
   * Allows for a first call, which also finds credentials and opens a connection. A trigger that
   * Cognito gives up on meanwhile is still finished, and is safe to repeat.
   */
  private static final Duration CALL_TIMEOUT = Duration.ofSeconds(8);

  /** A pool's id begins with its region, as in {@code eu-west-1_AbC123}. */
  private static final Pattern REGION = Pattern.compile("([a-z]+(?:-[a-z]+)+-\\d+)_.*");

  private static final Pattern GROUP_NAME =
      Pattern.compile("[\\p{L}\\p{M}\\p{S}\\p{N}\\p{P}]{1,128}");

  private final CognitoIdentityProviderClient client;
  private final String pool;
  private final CognitoUsernames usernames;

  /**
   * {@code builder} has the credentials. The issuer gives the endpoint, the pool and its region.
   */
  public CognitoGroups(CognitoIdentityProviderClientBuilder builder, String issuer) {
    this.pool = issuer.substring(issuer.lastIndexOf('/') + 1);
    Matcher region = REGION.matcher(pool);
    if (region.matches()) {
      builder.region(Region.of(region.group(1)));
    }
    this.client =
        builder
            .endpointOverride(CognitoPasswords.endpointOf(issuer))
            .overrideConfiguration(
                calls ->
                    calls
                        .apiCallTimeout(CALL_TIMEOUT)
                        .apiCallAttemptTimeout(Upstream.TIMEOUT)
                        .retryStrategy(retries()))
            .build();
    this.usernames = new CognitoUsernames(client, pool);
  }

  /**
   * The SDK's own strategy takes a quota for throttling, and would retry until the time ran out.
   */
  private static RetryStrategy retries() {
    return DefaultRetryStrategy.standardStrategyBuilder()
        .useClientDefaults(false)
        .retryOnExceptionOrCauseInstanceOf(IOException.class)
        .retryOnException(ApiCallAttemptTimeoutException.class)
        .retryOnException(TooManyRequestsException.class)
        .retryOnException(InternalErrorException.class)
        .build();
  }

  /** Throws unless the pool can be reached and searched. It changes nothing. */
  public void requireReachable() {
    usernames.search(new UserId("nobody"));
  }

  /** The username in a token that has been verified. */
  public static Optional<String> usernameIn(Secret token) {
    JWTClaimsSet claims = IssuerJwts.claimedIn(token, IssuerJwts.TO_A_PERSON);
    String name = "access".equals(claims.getClaim("token_use")) ? "username" : "cognito:username";
    return claims.getClaim(name) instanceof String username
        ? Optional.of(username)
        : Optional.empty();
  }

  @Override
  public void noteUsername(UserId user, String username) {
    usernames.note(user, username);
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
      CognitoCalls.call(
          "AdminAddUserToGroup",
          () ->
              client.adminAddUserToGroup(
                  add -> add.userPoolId(pool).groupName(group.value()).username(username)));
    }
  }

  @Override
  public void remove(AccountId group, UserId user) {
    usernames
        .of(user)
        .ifPresent(
            name ->
                CognitoCalls.callIgnoring(
                    Set.of(ResourceNotFoundException.class, UserNotFoundException.class),
                    "AdminRemoveUserFromGroup",
                    () ->
                        client.adminRemoveUserFromGroup(
                            remove ->
                                remove.userPoolId(pool).groupName(group.value()).username(name))));
  }

  /** A name that no group can have is not asked about, since the pool would refuse it for ever. */
  @Override
  public void delete(AccountId group) {
    if (GROUP_NAME.matcher(group.value()).matches()) {
      CognitoCalls.callIgnoring(
          Set.of(ResourceNotFoundException.class),
          "DeleteGroup",
          () -> client.deleteGroup(delete -> delete.userPoolId(pool).groupName(group.value())));
    }
  }

  private void create(AccountId group) {
    if (!GROUP_NAME.matcher(group.value()).matches()) {
      throw Refusal.invalid(
          "group_name", "must be a Cognito group's name: at most 128 characters, and no spaces");
    }
    CognitoCalls.callIgnoring(
        Set.of(GroupExistsException.class),
        "CreateGroup",
        () -> client.createGroup(create -> create.userPoolId(pool).groupName(group.value())));
  }

  private String requireUsername(UserId user) {
    return usernames
        .of(user)
        .orElseThrow(() -> Refusal.invalid("sub", "is not a user of the pool"));
  }
}
