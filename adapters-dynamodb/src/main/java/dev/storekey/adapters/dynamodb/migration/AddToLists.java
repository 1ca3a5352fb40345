package dev.storekey.adapters.dynamodb.migration;

import dev.storekey.adapters.dynamodb.account.DynamoAccounts;
import dev.storekey.adapters.dynamodb.legacy.DynamoImportedKeys;
import dev.storekey.adapters.dynamodb.legacy.DynamoLegacyUsage;
import dev.storekey.adapters.dynamodb.membership.DynamoInvites;
import dev.storekey.adapters.dynamodb.membership.MemberPointers;
import dev.storekey.adapters.dynamodb.membership.MembershipItems;
import dev.storekey.adapters.dynamodb.session.DynamoSessions;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.adapters.dynamodb.token.DynamoCliTokens;
import dev.storekey.adapters.dynamodb.token.DynamoTrusts;
import dev.storekey.application.port.account.Accounts;
import dev.storekey.domain.invite.Invite;

/** Step 3. Gives each item its place in the index, or the pointers that list it. */
record AddToLists(Table table, Accounts accounts) implements Migration.Step {
  @Override
  public void apply(Item item) {
    Write write = Write.change("migrate", item.key());
    if (Partition.ACCOUNT.has(item)) {
      table.write(write.listedIn(DynamoAccounts.ALL, Partition.ACCOUNT.idIn(item)));
    } else if (Partition.LEGACY_USE.has(item) && !item.has(TableSchema.LIST)) {
      table.write(DynamoLegacyUsage.listed(write));
    } else if (Partition.LEGACY_KEY.has(item)) {
      DynamoImportedKeys.read(item)
          .ifPresent(
              key ->
                  table.write(
                      new DynamoImportedKeys(table, accounts)
                          .listOf(key.key().owner())
                          .add(write, key)));
    } else if (Partition.INVITE.has(item)) {
      Invite invite = DynamoInvites.MAPPING.read(item);
      table.write(new DynamoInvites(table).listOf(invite.account()).add(write, invite));
    } else if (Partition.TOKEN.has(item)) {
      new DynamoCliTokens(table).pointTo(DynamoCliTokens.MAPPING.read(item));
    } else if (Partition.TRUSTS.has(item)) {
      DynamoTrusts.read(item).map(new DynamoTrusts(table)::pointerTo).ifPresent(table::write);
    } else if (Partition.SESSION.has(item)) {
      new DynamoSessions(table).pointTo(DynamoSessions.MAPPING.read(item));
      takeOutOfTheIndex(item, write);
    } else if (Partition.MEMBERSHIPS.has(item)) {
      MembershipItems.memberIn(item)
          .ifPresent(
              member ->
                  new MemberPointers(table)
                      .add(member.account(), member.user(), MembershipItems.read(item)));
      takeOutOfTheIndex(item, write);
    }
  }

  private void takeOutOfTheIndex(Item item, Write write) {
    if (item.has(TableSchema.LIST)) {
      table.write(write.unlisted());
    }
  }
}
