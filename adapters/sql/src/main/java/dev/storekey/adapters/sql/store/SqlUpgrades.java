package dev.storekey.adapters.sql.store;

import dev.storekey.adapters.sql.query.Columns;
import dev.storekey.adapters.sql.query.PlainSql;
import dev.storekey.application.mapping.StoredText;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;

public record SqlUpgrades(PlainSql plain, StoreNotes notes) implements Upgrades {
  @Override
  public long format() {
    return Long.parseLong(notes.get("format").orElseThrow());
  }

  @Override
  public void setFormat(long format) {
    notes.put("format", Long.toString(format));
  }

  @Override
  public void setShops(CliToken token, ShopSet shops) {
    plain.update(
        "UPDATE cli_tokens SET shops = ? WHERE token_id = ?",
        Columns.valueOf(shops.storedNames()),
        token.id().value());
  }

  @Override
  public void setShops(Trust trust, ShopSet shops) {
    plain.update(
        "UPDATE trusts SET shops = ? WHERE account_id = ? AND trust_id = ?",
        Columns.valueOf(shops.storedNames()),
        trust.grant().account().value(),
        trust.id());
  }

  @Override
  public void setShops(Session session, ShopSet shops) {
    plain.update(
        "UPDATE sessions SET shops = ? WHERE sid = ?",
        Columns.valueOf(shops.storedNames()),
        session.id().value());
  }

  @Override
  public void setRole(Session session, AssignedRole role) {
    plain.update(
        "UPDATE sessions SET role = ? WHERE sid = ?", StoredText.of(role), session.id().value());
  }

  @Override
  public void indexName(Account account) {
    plain.update(
        "UPDATE accounts SET name_key = ? WHERE system_account_id = ? AND name = ?",
        Accounts.nameKeyOf(account),
        account.systemId().value(),
        account.name());
  }

  @Override
  public void indexEmail(Membership member) {
    String key = MembershipStates.emailKeyOf(member);
    if (key != null) {
      plain.update(
          "UPDATE memberships SET email_key = ? WHERE user_id = ? AND account_id = ? AND email_key IS NULL AND status <> 'REMOVED'",
          key,
          member.user().value(),
          member.account().value());
    }
  }
}
