package dev.storekey.application.mapping;

import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;

/** The fields that several kinds of record have. */
final class CommonFields {
  private CommonFields() {}

  static AccountId account(FieldReader in) {
    return new AccountId(in.text("account_id"));
  }

  static SystemAccountId systemId(FieldReader in) {
    return new SystemAccountId(in.text("system_account_id"));
  }

  static UserId user(FieldReader in) {
    return new UserId(in.text("sub"));
  }

  static ShopId shop(FieldReader in) {
    return new ShopId(in.text("store_id"));
  }

  static ShopSet shops(FieldReader in) {
    return ShopSet.stored(in.texts("shops"));
  }

  static void write(Grant grant, FieldValues out) {
    out.with("account_id", grant.account().value())
        .with("scopes", Scope.namesOf(grant.scopes()))
        .with("shops", grant.shops().storedNames());
  }

  static Grant grant(FieldReader in) {
    return new Grant(account(in), Scope.named(in.texts("scopes")), shops(in));
  }

  static void write(Holder holder, FieldValues out) {
    out.with("sub", holder.user().value()).with("membership_id", holder.membership().value());
  }

  static Holder holder(FieldReader in) {
    return new Holder(user(in), new MembershipId(in.text("membership_id")));
  }
}
