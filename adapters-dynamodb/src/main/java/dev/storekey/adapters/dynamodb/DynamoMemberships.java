package dev.storekey.adapters.dynamodb;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.storekey.application.port.Memberships;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.account.Holder;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Seat;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A person's memberships share a partition. A removed one keeps the time of its removal. */
final class DynamoMemberships implements Memberships {
  private static final String ID = "membership_id";
  private static final String AWAITS_GROUP = "awaits_group_until";

  private final Table table;

  DynamoMemberships(Table table) {
    this.table = table;
  }

  @Override
  public Membership put(Membership member) {
    return table
        .attempt(upsert("put", member))
        .item()
        .flatMap(DynamoMemberships::read)
        .orElse(member);
  }

  @Override
  public boolean remove(AccountId account, UserId user, Instant now) {
    Key key = Key.of(account, user);
    // Only a conditional write can tell whether there was a membership; one of the two must hold.
    while (!table.write(removal(key, now).when("attribute_exists(#membership_id)"))) {
      if (table.write(
          new Write("touch", key)
              .when("attribute_not_exists(#membership_id)")
              .set("confirmed_at", now))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean mirror(Membership member) {
    return table.write(
        upsert("mirror", member)
            .when("attribute_not_exists(#PK) OR #confirmed_at < ?", member.confirmedAt()));
  }

  @Override
  public boolean mirrorRemoval(AccountId account, UserId user, Instant asOf) {
    return table.write(
        removal(Key.of(account, user), asOf)
            .when("attribute_exists(#membership_id) AND #confirmed_at < ?", asOf)
            .when("attribute_not_exists(#awaits_group_until) OR #awaits_group_until < ?", asOf));
  }

  @Override
  public Optional<Membership> find(AccountId account, UserId user) {
    return table.get(Key.of(account, user)).flatMap(DynamoMemberships::read);
  }

  @Override
  public List<Membership> of(UserId user) {
    return table.partition(Key.membershipsOf(user)).stream()
        .flatMap(item -> read(item).stream())
        .toList();
  }

  @Override
  public List<Membership> in(Permit permit) {
    return listedIn(permit.tenant().accountId()).toList();
  }

  Stream<Membership> listedIn(AccountId account) {
    return table.listed(listOf(account)).stream().flatMap(item -> read(item).stream());
  }

  @Override
  public Seat seatOf(AccountId account, UserId user) {
    return table.get(Key.of(account, user)).map(DynamoMemberships::readSeat).orElse(Seat.EMPTY);
  }

  @Override
  public boolean confirmGroup(AccountId account, Holder holder, Instant now) {
    return table.write(
        new Write("group", Key.of(account, holder.user()))
            .when("#membership_id = ?", holder.membership().value())
            .set("confirmed_at", now)
            .remove(AWAITS_GROUP));
  }

  @Override
  public boolean join(Membership member, Instant invitedAt, Instant awaitsGroupUntil) {
    return table.write(
        withMember("join", member)
            .set(AWAITS_GROUP, awaitsGroupUntil)
            .when(
                "attribute_not_exists(#PK) OR (attribute_not_exists(#membership_id) AND #confirmed_at < ?)",
                invitedAt));
  }

  @Override
  public Change changeKeepingAnOwner(
      AccountId account, UserId user, @Nullable Role role, Instant now) {
    Key key = Key.of(account, user);
    while (true) {
      Membership member = find(account, user).orElse(null);
      if (member == null) {
        return Change.NO_SUCH_MEMBER;
      }
      if (member.isActiveOwner()
          && role != Role.OWNER
          && !new DepartingOwners(table, this).enrol(member)) {
        return Change.LAST_OWNER;
      }
      Write write =
          role == null
              ? removal(key, now)
              : withRole(new Write("role", key), role, member.status()).set("confirmed_at", now);
      if (table.write(
          write.when(
              "#role = ? AND #confirmed_at = ?", member.role().name(), member.confirmedAt()))) {
        return Change.MADE;
      }
    }
  }

  @Override
  public Answer keepNewest(UserId user, Answer answer) {
    Write write =
        new Write("answer", Key.directoryAnswerOf(user))
            .when("attribute_not_exists(#PK) OR #as_of < ?", answer.asOf())
            .set("as_of", answer.asOf())
            .set("accounts", answer.accounts().stream().map(AccountId::value).toList());
    Item kept = table.attempt(write).item().orElseThrow();
    return new Answer(
        kept.texts("accounts").stream().map(AccountId::new).collect(toSet()), kept.time("as_of"));
  }

  private static String listOf(AccountId account) {
    return "MEMBERS#" + account.value();
  }

  static Write upsert(String kind, Membership member) {
    return withMember(kind, member).remove(AWAITS_GROUP);
  }

  private static Write withRole(Write write, Role role, MembershipStatus status) {
    Seat.lapsingWith(role, status).forEach(lapsing -> write.increment(lapsesName(lapsing)));
    return write.set("role", role.name());
  }

  private static String lapsesName(Role role) {
    return role.name().toLowerCase(Locale.ROOT) + "_lapses";
  }

  private static Write withMember(String kind, Membership member) {
    Email email = member.email();
    return withRole(
            new Write(kind, Key.of(member.account(), member.user())),
            member.role(),
            member.status())
        .listedIn(listOf(member.account()), "#" + member.user().value())
        .setIfAbsent(ID, member.id().value())
        .setIfAbsent("joined_at", member.joinedAt())
        .set("account_id", member.account().value())
        .set("user_id", member.user().value())
        .set("email", email == null ? null : email.value())
        .set("status", member.status().name())
        .set("confirmed_at", member.confirmedAt());
  }

  private static Write removal(Key key, Instant at) {
    return new Write("remove", key)
        .set("confirmed_at", at)
        .remove(
            ID,
            "joined_at",
            "email",
            "role",
            "status",
            AWAITS_GROUP,
            TableSchema.LIST,
            TableSchema.PLACE);
  }

  private static Seat readSeat(Item item) {
    return new Seat(
        read(item).orElse(null),
        item.has(ID) ? null : item.time("confirmed_at"),
        item.has(AWAITS_GROUP),
        Role.GIVABLE.stream()
            .collect(toMap(role -> role, role -> item.numberOrZero(lapsesName(role)))));
  }

  private static Optional<Membership> read(Item item) {
    if (!item.has(ID)) {
      return Optional.empty();
    }
    String email = item.optionalText("email");
    return Optional.of(
        new Membership(
            new MembershipId(item.text(ID)),
            new AccountId(item.text("account_id")),
            new UserId(item.text("user_id")),
            email == null ? null : new Email(email),
            Role.recognise(item.text("role")),
            MembershipStatus.parse(item.text("status")),
            item.time("joined_at"),
            item.time("confirmed_at")));
  }
}
