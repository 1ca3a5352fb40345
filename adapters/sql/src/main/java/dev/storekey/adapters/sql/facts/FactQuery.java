package dev.storekey.adapters.sql.facts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.storekey.adapters.sql.account.AccountRow;
import dev.storekey.adapters.sql.account.ShopRow;
import dev.storekey.adapters.sql.legacy.ImportedKeyRow;
import dev.storekey.adapters.sql.legacy.LegacyModeRow;
import dev.storekey.adapters.sql.membership.CustomRoleRow;
import dev.storekey.adapters.sql.membership.MembershipRow;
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
 * The SQL that finds one kind of {@link Fact}, and how its answer is decoded. SQLite and PostgreSQL
 * both use it.
 *
 * @param query gives one text or null, for a key of up to two question marks
 */
record FactQuery<F extends Fact<T>, T>(
    Class<F> kind, String query, Function<F, List<String>> key, Decoder<T> value) {
  static final List<FactQuery<?, ?>> ALL =
      List.of(
          one(Fact.OfToken.class, CliTokenRow.BY_ID, fact -> List.of(fact.id().value())),
          one(Fact.OfSession.class, SessionRow.BY_ID, fact -> List.of(fact.id().value())),
          one(Fact.OfImportedKey.class, ImportedKeyRow.BY_ID, fact -> List.of(fact.id().value())),
          one(Fact.OfAccount.class, AccountRow.BY_ID, fact -> List.of(fact.id().value())),
          one(
              Fact.OfAccountBySystemId.class,
              AccountRow.BY_SYSTEM_ID,
              fact -> List.of(fact.id().value())),
          one(Fact.OfShop.class, ShopRow.BY_DOMAIN, fact -> List.of(fact.domain().value())),
          one(
              Fact.OfMember.class,
              MembershipRow.MEMBER_BY_KEY,
              fact -> List.of(fact.user().value(), fact.account().value())),
          one(
              Fact.OfServiceAccount.class,
              ServiceAccountRow.BY_KEY,
              fact -> List.of(fact.account().value(), fact.id().value())),
          one(
              Fact.OfTrust.class,
              TrustRow.BY_KEY,
              fact -> List.of(fact.account().value(), fact.id())),
          one(
              Fact.OfGlobalMode.class,
              LegacyModeRow.GLOBAL_MODE,
              fact -> List.of(LegacyModeRow.GLOBAL)),
          new FactQuery<>(
              Fact.OfKeyEpoch.class,
              SqlKeyEpochs.BY_NAME.query(),
              fact -> List.of(SqlKeyEpochs.NAME),
              text -> SqlKeyEpochs.BY_NAME.rowIn(text).orElse(0L)),
          new FactQuery<>(
              Fact.OfAccountModes.class,
              LegacyModeRow.BY_SYSTEM_ID.query(),
              fact -> List.of(fact.id().value()),
              text -> LegacyModeRow.BY_SYSTEM_ID.rowIn(text).orElse(AccountModes.UNSET)),
          new FactQuery<>(
              Fact.OfRoles.class,
              CustomRoleRow.BY_ACCOUNT.queryOfAll(),
              fact -> List.of(fact.account().value()),
              FactQuery::rolesIn));

  private static final Map<Class<?>, Integer> INDEXES =
      IntStream.range(0, ALL.size()).boxed().collect(toMap(i -> ALL.get(i).kind, i -> i));

  interface Decoder<T> {
    T decode(@Nullable String text);
  }

  /** The place in {@link #ALL} of the query for a fact. */
  static int indexOf(Fact<?> fact) {
    return requireNonNull(INDEXES.get(fact.getClass()));
  }

  @SuppressWarnings("unchecked") // The query for a kind of fact decodes to that kind's type.
  static <V> FactQuery<?, V> of(Fact<V> fact) {
    return (FactQuery<?, V>) ALL.get(indexOf(fact));
  }

  List<String> keyOf(Fact<?> fact) {
    return key.apply(kind.cast(fact));
  }

  private static <F extends Fact<Optional<V>>, V> FactQuery<F, Optional<V>> one(
      Class<F> kind, PointRead<V> read, Function<F, List<String>> key) {
    return new FactQuery<>(kind, read.query(), key, read::rowIn);
  }

  private static CustomRole.Source rolesIn(@Nullable String text) {
    return (account, role) -> CustomRoleRow.BY_ACCOUNT.rowIn(text, "role_id", role.id());
  }
}
