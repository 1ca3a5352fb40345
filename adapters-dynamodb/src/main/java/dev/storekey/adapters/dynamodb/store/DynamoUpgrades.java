package dev.storekey.adapters.dynamodb.store;

import dev.storekey.adapters.dynamodb.account.AccountNames;
import dev.storekey.adapters.dynamodb.membership.MembershipItems;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.StoredText;
import dev.storekey.application.port.store.Upgrades;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.session.Session;
import dev.storekey.domain.token.CliToken;
import dev.storekey.domain.token.Trust;
import java.util.Optional;

/**
 * A table has no format until its first account is made. One with accounts and no format is an
 * earlier release's.
 */
public final class DynamoUpgrades implements Upgrades {
  private final Table table;
  private volatile boolean noted;

  public DynamoUpgrades(Table table) {
    this.table = table;
  }

  @Override
  public long format() {
    // It is read again after the scan, since another node may have made the first account
    // meanwhile.
    return stored()
        .orElseGet(
            () ->
                table.scan().noneMatch(Partition.ACCOUNT::has)
                    ? CURRENT_FORMAT
                    : stored().orElse(EARLIER_FORMAT));
  }

  @Override
  public void setFormat(long format) {
    table.write(new Write("put", Key.FORMAT).set("format", format));
  }

  /** Call this before making an account. */
  public void noteFormat() {
    if (!noted) {
      table.write(Write.create(Key.FORMAT).set("format", format()));
      noted = true;
    }
  }

  @Override
  public void setShops(CliToken token, ShopSet shops) {
    setShops(Key.of(token.id()), shops);
  }

  @Override
  public void setShops(Trust trust, ShopSet shops) {
    setShops(Key.ofTrust(trust.grant().account(), trust.id()), shops);
  }

  @Override
  public void setShops(Session session, ShopSet shops) {
    setShops(Key.of(session.id()), shops);
  }

  private void setShops(Key item, ShopSet shops) {
    table.write(Write.change("upgrade", item).set("shops", shops.storedNames()));
  }

  @Override
  public void setRole(Session session, AssignedRole role) {
    table.write(Write.change("upgrade", Key.of(session.id())).set("role", StoredText.of(role)));
  }

  @Override
  public void indexName(Account account) {
    new AccountNames(table).add(account);
  }

  @Override
  public void indexEmail(Membership member) {
    table.write(
        MembershipItems.listedByAddress(
            Write.change("upgrade", Key.of(member.account(), member.user())), member));
  }

  private Optional<Long> stored() {
    return table.get(Key.FORMAT).map(item -> item.number("format"));
  }
}
