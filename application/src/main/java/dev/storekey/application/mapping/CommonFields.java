package dev.storekey.application.mapping;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The fields that several kinds of record have. Their text is interned, since a node keeps many
 * records in memory that repeat it.
 */
final class CommonFields {
  private CommonFields() {}

  static AccountId account(FieldReader in) {
    return new AccountId(in.text("account_id").intern());
  }

  static SystemAccountId systemId(FieldReader in) {
    return new SystemAccountId(in.text("system_account_id").intern());
  }

  static UserId user(FieldReader in) {
    return new UserId(in.text("sub").intern());
  }

  static ShopId shop(FieldReader in) {
    return new ShopId(in.text("store_id"));
  }

  static ShopSet shops(FieldReader in) {
    return ShopSet.stored(interned(in.texts("shops")));
  }

  static Set<Scope> scopes(FieldReader in) {
    return Scope.named(interned(in.texts("scopes")));
  }

  static CellId cell(FieldReader in) {
    return new CellId(in.text("cell_id").intern());
  }

  static List<String> interned(List<String> texts) {
    List<String> shared = new ArrayList<>(texts);
    shared.replaceAll(String::intern);
    return shared;
  }

  static void write(Grant grant, FieldValues out) {
    out.with("account_id", grant.account().value())
        .with("scopes", Scope.namesOf(grant.scopes()))
        .with("shops", grant.shops().storedNames());
  }

  static Grant grant(FieldReader in) {
    return new Grant(account(in), scopes(in), shops(in));
  }

  static void write(Holder holder, FieldValues out) {
    out.with("sub", holder.user().value()).with("membership_id", holder.membership().value());
  }

  static Holder holder(FieldReader in) {
    return new Holder(user(in), new MembershipId(in.text("membership_id").intern()));
  }
}
