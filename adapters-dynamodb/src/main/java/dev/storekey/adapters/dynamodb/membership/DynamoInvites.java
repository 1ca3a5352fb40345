package dev.storekey.adapters.dynamodb.membership;

import dev.storekey.adapters.dynamodb.table.Index;
import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.PointerList;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TableSchema;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.store.KeepFor;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.SecretHash;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** An invite's sort key in the index is its id, because 0.1.0 reads the id from there. */
public record DynamoInvites(Table table) implements Invites {

  @Override
  public void add(Invite invite) {
    addIfNew(invite);
  }

  @Override
  public boolean addIfNew(Invite invite) {
    Email email = invite.terms().email();
    Instant keptUntil = invite.expiresAt().plus(KeepFor.INVITES);
    byExpiry(invite.account()).addPointer(invite, Key.ofInvite(invite.id()), keptUntil);
    return table.write(
        withState(Write.create(Key.ofInvite(invite.id())), invite)
            .listedIn(listOf(invite.account()), invite.id())
            .keptUntil(keptUntil)
            .set("secret_hash", invite.secretHash().hex())
            .set("account_id", invite.account().value())
            .set("inviter_id", invite.inviter().user().value())
            .set("membership_id", invite.inviter().membership().value())
            .set("role", StoredText.of(invite.terms().role()))
            .set("shops", invite.terms().shops().storedNames())
            .set("email", email == null ? null : email.value())
            .set("max_uses", invite.terms().maxUses())
            .set("inviter_lapses", invite.inviterLapses())
            .set("created_at", invite.createdAt())
            .set("expires_at", invite.expiresAt()));
  }

  @Override
  public Optional<Invite> find(String id) {
    return table.get(Key.ofInvite(id)).map(DynamoInvites::read);
  }

  @Override
  public boolean advanceTo(Invite next) {
    return table.write(
        withState(new Write("advance", Key.ofInvite(next.id())), next)
            .when("#revision = ?", next.revision() - 1));
  }

  @Override
  public Page<Invite> ofAccount(AccountId account, PageRequest page) {
    return byExpiry(account).page(page, Instant.now());
  }

  private PointerList<Invite> byExpiry(AccountId account) {
    String list = listOf(account);
    return new PointerList<>(
        table,
        list,
        batch -> table.index().after(list, Index.FIRST_PLACE, batch),
        item -> Optional.of(read(item)),
        Invites::positionOf);
  }

  private static Write withState(Write write, Invite invite) {
    return write
        .set("revision", invite.revision())
        .set("withdrawn", String.valueOf(invite.withdrawn()))
        .set("uses", StoredText.linesOfUses(invite.uses()))
        .set("sign_ups", invite.signUps());
  }

  public static String listOf(AccountId account) {
    return "INVITES#" + account.value();
  }

  public static Invite read(Item item) {
    return new Invite(
        item.text(TableSchema.PLACE),
        new SecretHash(item.text("secret_hash")),
        new AccountId(item.text("account_id")),
        item.holder("inviter_id"),
        item.numberOrZero("inviter_lapses"),
        new Invite.Terms(
            StoredText.roleIn(item.text("role")),
            item.shops("shops"),
            item.has("email") ? new Email(item.text("email")) : null,
            item.number("max_uses")),
        Instant.ofEpochMilli(item.numberOrZero("created_at")),
        item.time("expires_at"),
        item.number("revision"),
        item.has("withdrawn", "true"),
        StoredText.usesIn(item.texts("uses")),
        item.has("sign_ups") ? item.texts("sign_ups") : List.of());
  }
}
