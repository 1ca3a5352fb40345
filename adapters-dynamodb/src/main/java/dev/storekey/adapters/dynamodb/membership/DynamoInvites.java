package dev.storekey.adapters.dynamodb.membership;

import dev.storekey.adapters.dynamodb.table.IndexedList;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.Layout;
import dev.storekey.application.mapping.Mapping;
import dev.storekey.application.mapping.TeamMappings;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import java.util.Optional;

public record DynamoInvites(Table table) implements Invites {
  public static final Mapping<Invite> MAPPING =
      TeamMappings.INVITE.storedAs(
          Layout.SAME.deriving("invite_id", Partition.INVITE::idIn).renaming("sub", "inviter_id"));

  @Override
  public boolean addIfNew(Invite invite) {
    return table.write(
        listOf(invite.account())
            .add(Write.create(Key.ofInvite(invite.id())), invite)
            .storing(MAPPING, invite)
            .keptUntil(invite.expiresAt().plus(KeepFor.INVITES)));
  }

  @Override
  public Optional<Invite> find(String id) {
    return table.get(Key.ofInvite(id)).map(MAPPING::read);
  }

  @Override
  public boolean advanceTo(Invite next) {
    return table.write(
        new Write("advance", Key.ofInvite(next.id()))
            .storing(MAPPING, next)
            .when("#revision = ?", next.revision() - 1));
  }

  @Override
  public Page<Invite> ofAccount(AccountId account, PageRequest page) {
    return listOf(account).page(page);
  }

  public IndexedList<Invite> listOf(AccountId account) {
    return new IndexedList<>(
        table, "INVITES#" + account.value(), "", MAPPING::read, Invites::positionOf);
  }
}
