package dev.storekey.adapters.dynamodb.membership;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.GroupState;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.MembershipTimes;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link MembershipState} is kept in an item.
 *
 * <p>During an upgrade, 0.1.0's nodes write the same items. They keep one time, {@code
 * confirmed_at}, which they set on every write, and they leave alone the attributes that they do
 * not know. So the newer attributes are valid only while {@code written_with} still holds the
 * item's {@code membership_id} and {@code confirmed_at}. A limit must outlast their writes, so
 * {@code shops} and {@code custom_role} apply for as long as {@code shops_of} holds the {@code
 * membership_id}.
 */
public final class MembershipItems {
  private static final String ID = "membership_id";
  private static final String UPDATED_AT = "confirmed_at";
  private static final String WRITTEN_WITH = "written_with";

  private MembershipItems() {}

  public static MembershipState read(Item item) {
    Instant updatedAt = item.time(UPDATED_AT);
    Instant awaitsUntil = item.optionalTime("awaits_group_until");
    Map<Role, Long> lapses =
        Role.GIVABLE.stream()
            .collect(toMap(role -> role, role -> item.numberOrZero(lapsesOf(role))));
    if (!item.has(WRITTEN_WITH, stamp(item.optionalText(ID), updatedAt))) {
      return MembershipState.lastWrittenAt(
          updatedAt, memberIn(item, UPDATED_AT), awaitsUntil, lapses);
    }
    return new MembershipState(
        memberIn(item, "last_confirmed_at"),
        item.has("former_role")
            ? new Assignment(
                StoredText.roleIn(item.text("former_role")), item.shops("former_shops"))
            : null,
        new MembershipTimes(
            item.time("changed_at"), item.time("removed_at"), item.time("reported_at")),
        new GroupState(
            item.has("group_missing", "true"),
            item.time("group_requested_at"),
            item.time("group_added_at")),
        awaitsUntil,
        item.has("reported_role") ? Role.recognise(item.text("reported_role")) : null,
        lapses,
        item.has("deactivated", "true"),
        updatedAt);
  }

  /** The write that stores {@code next} if the item still reads as {@code expected}. */
  static Write replacement(
      AccountId account, UserId user, MembershipState expected, MembershipState next) {
    Optional<Membership> member = Optional.ofNullable(next.member());
    String id = member.map(each -> each.id().value()).orElse(null);
    Optional<Assignment> former = Optional.ofNullable(next.former());
    Write write =
        ifStill(new Write(kindOf(expected, next), Key.of(account, user)), expected)
            .set("account_id", account.value())
            .set("user_id", user.value())
            .setOrRemove(ID, id)
            .setOrRemove("email", member.map(Membership::email).map(Email::value).orElse(null))
            .setOrRemove("role", member.map(MembershipItems::builtInNameOf).orElse(null))
            .setOrRemove(
                "custom_role",
                member
                    .map(Membership::role)
                    .filter(CustomRole.Ref.class::isInstance)
                    .map(StoredText::of)
                    .orElse(null))
            .setOrRemove("shops", member.map(each -> each.limit().storedNames()).orElse(null))
            .setOrRemove("shops_of", id)
            .setOrRemove(
                "former_role", former.map(Assignment::role).map(StoredText::of).orElse(null))
            .setOrRemove(
                "former_shops",
                former.map(Assignment::shops).map(ShopSet::storedNames).orElse(null))
            .setOrRemove(
                "reported_role",
                Optional.ofNullable(next.reportedRole()).map(Role::name).orElse(null))
            .setOrRemove("status", member.map(each -> each.status().name()).orElse(null))
            .setOrRemove("joined_at", member.map(Membership::joinedAt).orElse(null))
            .setOrRemove("last_confirmed_at", member.map(Membership::confirmedAt).orElse(null))
            .setOrRemove("awaits_group_until", next.awaitsGroupUntil())
            .set("deactivated", String.valueOf(next.deactivated()))
            .set("changed_at", next.times().changedAt())
            .set("removed_at", next.times().removedAt())
            .set("reported_at", next.times().reportedAt())
            .set("group_missing", String.valueOf(next.group().missing()))
            .set("group_requested_at", next.group().requestedAt())
            .set("group_added_at", next.group().addedAt())
            .set(UPDATED_AT, next.updatedAt())
            .set(WRITTEN_WITH, stamp(id, next.updatedAt()));
    next.lapses().forEach((role, count) -> write.set(lapsesOf(role), count));
    return write;
  }

  /** A 0.1.0 node can write twice in a millisecond, so the time alone is not enough to compare. */
  private static Write ifStill(Write write, MembershipState expected) {
    Membership member = expected.member();
    if (expected.equals(MembershipState.NONE)) {
      return write.when("attribute_not_exists(#PK)");
    }
    write.when("#confirmed_at = ?", expected.updatedAt());
    if (member == null) {
      return write.when("attribute_not_exists(#membership_id)");
    }
    write.when("#membership_id = ? AND #status = ?", member.id().value(), member.status().name());
    // An unknown role may be stored under any name, which the state does not keep.
    return member.role() == Role.UNKNOWN ? write : write.when("#role = ?", builtInNameOf(member));
  }

  /**
   * A custom role is {@code UNKNOWN} here, and is kept in an attribute of its own. 0.1.0 changes a
   * member on condition that this is the name that it read it as, and would otherwise retry for
   * ever.
   */
  private static String builtInNameOf(Membership member) {
    return (member.role() instanceof Role builtIn ? builtIn : Role.UNKNOWN).name();
  }

  /**
   * The kind of {@link Write} for this change. Each kind has its own retry marker, so that another
   * node's change of a different kind does not erase the evidence that this write was made.
   */
  private static String kindOf(MembershipState expected, MembershipState next) {
    Membership before = expected.member();
    Membership after = next.member();
    if (after == null) {
      return "remove";
    }
    if (before == null) {
      return "join";
    }
    return before.hasRoleAndStatusOf(after) && before.limit().equals(after.limit())
        ? "confirm"
        : "role";
  }

  private static @Nullable Membership memberIn(Item item, String confirmedAt) {
    if (!item.has(ID)) {
      return null;
    }
    String email = item.optionalText("email");
    boolean sameMember = item.has("shops_of", item.text(ID));
    boolean custom = sameMember && item.has("custom_role") && item.has("role", Role.UNKNOWN.name());
    return new Membership(
        new MembershipId(item.text(ID)),
        new AccountId(item.text("account_id")),
        new UserId(item.text("user_id")),
        email == null ? null : new Email(email),
        StoredText.roleIn(item.text(custom ? "custom_role" : "role")),
        MembershipStatus.parse(item.text("status")),
        item.time("joined_at"),
        item.time(confirmedAt),
        sameMember ? item.shops("shops") : ShopSet.ALL);
  }

  private static String stamp(@Nullable String membershipId, Instant updatedAt) {
    return requireNonNullElse(membershipId, "") + " " + updatedAt.toEpochMilli();
  }

  private static String lapsesOf(Role role) {
    return role.name().toLowerCase(Locale.ROOT) + "_lapses";
  }
}
