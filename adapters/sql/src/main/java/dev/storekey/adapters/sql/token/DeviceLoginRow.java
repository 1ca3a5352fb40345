package dev.storekey.adapters.sql.token;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.token.DeviceLogin;
import dev.storekey.domain.token.TokenTerms;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@MappedEntity("device_logins")
public record DeviceLoginRow(
    @Id String loginId,
    String secretHash,
    String askedName,
    String askedScopes,
    String askedShops,
    @Nullable String askedAccount,
    String address,
    String userAgent,
    long expiresAt,
    long revision,
    String state,
    long pollInterval,
    long polledAt,
    @Nullable String accountId,
    @Nullable String name,
    @Nullable String scopes,
    @Nullable String shops,
    @Nullable String userId,
    @Nullable String membershipId,
    @Nullable Long lifetime) {
  static DeviceLoginRow of(DeviceLogin login) {
    DeviceLogin.Ask ask = login.ask();
    Optional<TokenTerms> terms = Optional.ofNullable(login.approval());
    return new DeviceLoginRow(
        login.id(),
        login.secretHash().hex(),
        ask.name(),
        Columns.joined(Scope.namesOf(ask.scopes())),
        Columns.joined(ask.shops().names()),
        Optional.ofNullable(ask.account()).map(AccountId::value).orElse(null),
        ask.address(),
        ask.userAgent(),
        login.expiresAt().toEpochMilli(),
        login.revision(),
        login.state().name(),
        login.pace().interval().toMillis(),
        login.pace().polledAt().toEpochMilli(),
        terms.map(given -> given.grant().account().value()).orElse(null),
        terms.map(TokenTerms::name).orElse(null),
        terms.map(given -> Columns.joined(Scope.namesOf(given.grant().scopes()))).orElse(null),
        terms.map(given -> Columns.joined(given.grant().shops())).orElse(null),
        terms.map(given -> given.holder().user().value()).orElse(null),
        terms.map(given -> given.holder().membership().value()).orElse(null),
        terms.map(given -> given.lifetime().toMillis()).orElse(null));
  }

  public DeviceLogin toDomain() {
    DeviceLogin.Ask ask =
        new DeviceLogin.Ask(
            askedName,
            Scope.named(Columns.words(askedScopes)),
            ShopSet.parse(Columns.words(askedShops)),
            askedAccount == null ? null : new AccountId(askedAccount),
            address,
            userAgent);
    return new DeviceLogin(
        loginId,
        new SecretHash(secretHash),
        ask,
        Instant.ofEpochMilli(expiresAt),
        revision,
        DeviceLogin.State.valueOf(state),
        new DeviceLogin.Pace(Duration.ofMillis(pollInterval), Instant.ofEpochMilli(polledAt)),
        approval());
  }

  private @Nullable TokenTerms approval() {
    return accountId == null
        ? null
        : new TokenTerms(
            requireNonNull(name),
            Columns.grant(accountId, requireNonNull(scopes), requireNonNull(shops)),
            Columns.holder(requireNonNull(userId), requireNonNull(membershipId)),
            Duration.ofMillis(requireNonNull(lifetime)),
            null);
  }
}
