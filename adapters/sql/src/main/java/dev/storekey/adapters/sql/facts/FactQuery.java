package dev.storekey.adapters.sql.facts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.storekey.adapters.sql.account.AccountRow;
import dev.storekey.adapters.sql.account.ShopRow;
import dev.storekey.adapters.sql.legacy.ImportedKeyRow;
import dev.storekey.adapters.sql.legacy.LegacyModeRow;
import dev.storekey.adapters.sql.legacy.SqlLegacyModes;
import dev.storekey.adapters.sql.membership.CustomRoleRow;
import dev.storekey.adapters.sql.membership.MemberColumns;
import dev.storekey.adapters.sql.membership.ServiceAccountRow;
import dev.storekey.adapters.sql.query.PointRead;
import dev.storekey.adapters.sql.session.SessionRow;
import dev.storekey.adapters.sql.session.SqlKeyEpochs;
import dev.storekey.adapters.sql.token.CliTokenRow;
import dev.storekey.adapters.sql.token.TrustRow;
import dev.storekey.application.port.store.Fact;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.legacy.AccountModes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of {@link Fact} is found on PostgreSQL.
 *
 * @param query gives one text or null, for a key of up to two question marks
 */
record FactQuery<F extends Fact<T>, T>(
    Class<F> kind, String query, Function<F, List<String>> key, Decoder<F, T> value) {
  static final List<FactQuery<?, ?>> ALL =
      List.of(
          one(
              Fact.OfToken.class,
              CliTokenRow.BY_ID,
              fact -> List.of(fact.id().value()),
              CliTokenRow::toDomain),
          one(
              Fact.OfSession.class,
              SessionRow.BY_ID,
              fact -> List.of(fact.id().value()),
              SessionRow::toDomain),
          one(
              Fact.OfImportedKey.class,
              ImportedKeyRow.BY_ID,
              fact -> List.of(fact.id().value()),
              ImportedKeyRow::toDomain),
          one(
              Fact.OfAccount.class,
              AccountRow.BY_ID,
              fact -> List.of(fact.id().value()),
              AccountRow::toDomain),
          one(
              Fact.OfAccountBySystemId.class,
              AccountRow.BY_SYSTEM_ID,
              fact -> List.of(fact.id().value()),
              AccountRow::toDomain),
          one(
              Fact.OfShop.class,
              ShopRow.BY_DOMAIN,
              fact -> List.of(fact.domain().value()),
              ShopRow::toDomain),
          one(
              Fact.OfServiceAccount.class,
              ServiceAccountRow.BY_KEY,
              fact -> List.of(fact.account().value(), fact.id().value()),
              ServiceAccountRow::toDomain),
          one(
              Fact.OfTrust.class,
              TrustRow.BY_KEY,
              fact -> List.of(fact.account().value(), fact.id()),
              TrustRow::toDomain),
          one(
              Fact.OfGlobalMode.class,
              LegacyModeRow.BY_ACCOUNT,
              fact -> List.of(SqlLegacyModes.GLOBAL),
              row -> row.toDomain().byService()),
          new FactQuery<>(
              Fact.OfKeyEpoch.class,
              SqlKeyEpochs.BY_NAME.query(),
              fact -> List.of(SqlKeyEpochs.NAME),
              (fact, text) -> SqlKeyEpochs.BY_NAME.rowIn(text).orElse(0L)),
          new FactQuery<>(
              Fact.OfMember.class,
              MemberColumns.BY_KEY.query(),
              fact -> List.of(fact.user().value(), fact.account().value()),
              (fact, text) ->
                  MemberColumns.BY_KEY
                      .rowIn(text)
                      .map(row -> row.toDomain(fact.account(), fact.user()))),
          new FactQuery<>(
              Fact.OfAccountModes.class,
              LegacyModeRow.BY_SYSTEM_ID.query(),
              fact -> List.of(fact.id().value()),
              (fact, text) ->
                  LegacyModeRow.BY_SYSTEM_ID
                      .rowIn(text)
                      .map(LegacyModeRow::toDomain)
                      .orElse(AccountModes.UNSET)),
          new FactQuery<>(
              Fact.OfRoles.class,
              CustomRoleRow.BY_KEY.queryOfAll("account_id = ?"),
              fact -> List.of(fact.account().value()),
              (fact, text) -> rolesIn(text)));

  private static final Map<Class<?>, Integer> INDEXES =
      IntStream.range(0, ALL.size()).boxed().collect(toMap(i -> ALL.get(i).kind, i -> i));

  interface Decoder<F, T> {
    T decode(F fact, @Nullable String text);
  }

  /** The place in {@link #ALL} of the query for a fact. */
  static int indexOf(Fact<?> fact) {
    return requireNonNull(INDEXES.get(fact.getClass()));
  }

  List<String> keyOf(Fact<?> fact) {
    return key.apply(kind.cast(fact));
  }

  @SuppressWarnings("unchecked") // A fact of this kind has a value of this type.
  <V> V valueOf(Fact<V> fact, @Nullable String text) {
    return (V) value.decode(kind.cast(fact), text);
  }

  private static <F extends Fact<Optional<V>>, R, V> FactQuery<F, Optional<V>> one(
      Class<F> kind, PointRead<R> read, Function<F, List<String>> key, Function<R, V> value) {
    return new FactQuery<>(kind, read.query(), key, (fact, text) -> read.rowIn(text).map(value));
  }

  private static CustomRole.Source rolesIn(@Nullable String text) {
    return (account, role) ->
        CustomRoleRow.BY_KEY.rowsIn(text).stream()
            .filter(row -> row.roleId().equals(role.id()))
            .findFirst()
            .map(CustomRoleRow::toDomain);
  }
}
