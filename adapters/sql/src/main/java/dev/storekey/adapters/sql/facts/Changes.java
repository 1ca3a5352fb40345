package dev.storekey.adapters.sql.facts;

import dev.storekey.application.port.store.Fact;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ServiceAccountId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import dev.storekey.domain.token.TokenId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What has been written since a node last looked, as the triggers of {@code access_changes} record
 * it.
 *
 * @param everything whether any fact may have changed
 */
record Changes(boolean everything, List<Fact<?>> facts) {
  static final Changes NOTHING = new Changes(false, List.of());
  static final Changes EVERYTHING = new Changes(true, List.of());

  /**
   * Each line has a table's name and two keys, with tabs between. Whatever cannot be read means
   * everything.
   */
  static Changes in(List<String> lines) {
    List<Fact<?>> facts = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split("\t", -1);
      try {
        List<Fact<?>> touched =
            cells.length == 3 ? factsIn(cells[0], cells[1], cells[2]) : List.of();
        if (touched.isEmpty()) {
          return EVERYTHING;
        }
        facts.addAll(touched);
      } catch (Refusal malformedKey) {
        return EVERYTHING;
      }
    }
    return new Changes(false, facts);
  }

  /** Those of the facts that may have changed. */
  List<Fact<?>> among(Set<Fact<?>> some) {
    return everything
        ? List.copyOf(some)
        : facts.stream().filter(some::contains).distinct().toList();
  }

  private static List<Fact<?>> factsIn(String table, String key, String second) {
    return switch (table) {
      case "cli_tokens" -> List.of(new Fact.OfToken(new TokenId(key)));
      case "sessions" -> List.of(new Fact.OfSession(new SessionId(key)));
      case "legacy_keys" -> List.of(new Fact.OfImportedKey(new LegacyKeyId(key)));
      case "accounts" ->
          List.of(
              new Fact.OfAccount(new AccountId(key)),
              new Fact.OfAccountBySystemId(new SystemAccountId(second)),
              new Fact.OfAccountModes(new SystemAccountId(second)));
      case "shops" -> List.of(new Fact.OfShop(new ShopDomain(key)));
      case "memberships" -> List.of(new Fact.OfMember(new AccountId(key), new UserId(second)));
      case "service_accounts" ->
          List.of(new Fact.OfServiceAccount(new AccountId(key), new ServiceAccountId(second)));
      case "trusts" -> List.of(new Fact.OfTrust(new AccountId(key), second));
      case "custom_roles" -> List.of(new Fact.OfRoles(new AccountId(key)));
      case "legacy_modes" ->
          List.of(
              second.isEmpty()
                  ? new Fact.OfGlobalMode()
                  : new Fact.OfAccountModes(new SystemAccountId(second)));
      case "key_epoch" -> List.of(new Fact.OfKeyEpoch());
      default -> List.of();
    };
  }
}
