package dev.storekey.application.mapping;

import static java.util.stream.Collectors.toMap;

import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Stored;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.End;
import dev.storekey.domain.account.Expiry;
import dev.storekey.domain.account.GroupState;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.MembershipTimes;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Tenure;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.UserId;
import java.util.Locale;

/** Memberships, and what directories said of them. */
public final class MembershipMappings {
  /** The part of {@link #MEMBER} that an access check needs. */
  public static final Mapping<Membership> MEMBERSHIP =
      Mapping.of(
          "member",
          Membership.class,
          MembershipMappings::writeMembership,
          MembershipMappings::membership,
          Owner.ACCOUNT);

  /** With no {@code membership_id}, the role, shops and end are those that the person last had. */
  public static final Mapping<Stored.Member> MEMBER =
      Mapping.of(
          "member",
          Stored.Member.class,
          MembershipMappings::writeState,
          MembershipMappings::state,
          Owner.ACCOUNT);

  /** It names several accounts, so erasing one of them edits it. */
  public static final Mapping<Stored.DirectoryAnswer> DIRECTORY_ANSWER =
      Mapping.of(
          "directory_answer",
          Stored.DirectoryAnswer.class,
          (stored, out) ->
              out.with("sub", stored.user().value())
                  .with("as_of", stored.answer().asOf())
                  .with("accounts", Sets.sortedNames(stored.answer().accounts(), AccountId::value)),
          in ->
              new Stored.DirectoryAnswer(
                  CommonFields.user(in),
                  new MembershipStates.Answer(
                      Sets.map(in.texts("accounts"), AccountId::new), in.time("as_of"))));

  private MembershipMappings() {}

  private static void writeMembership(Membership member, FieldValues out) {
    CommonFields.write(member.holder(), out);
    out.with("account_id", member.account().value())
        .with("role", member.role())
        .with("email", member.email(), Email::value)
        .with("status", member.status())
        .with("shops", member.limit().storedNames())
        .with("joined_at", member.joinedAt())
        .with("confirmed_at", member.confirmedAt())
        .with("expires_at", member.end().at())
        .with("invited_by", member.tenure().invitedBy(), UserId::value)
        .with("last_login_at", member.tenure().lastLoginAt());
  }

  private static Membership membership(FieldReader in) {
    return new Membership(
        new MembershipId(in.text("membership_id")),
        CommonFields.account(in),
        CommonFields.user(in),
        in.orNull("email", Email::new),
        in.role("role"),
        MembershipStatus.parse(in.text("status")),
        in.time("joined_at"),
        in.time("confirmed_at"),
        CommonFields.shops(in),
        new Tenure(
            new End(in.timeOrNull("expires_at")),
            in.orNull("invited_by", UserId::new),
            in.timeOrNull("last_login_at")));
  }

  private static void writeState(Stored.Member stored, FieldValues out) {
    MembershipState state = stored.state();
    out.with("account_id", stored.account().value()).with("sub", stored.user().value());
    if (state.member() != null) {
      writeMembership(state.member(), out);
    }
    Assignment former = state.former();
    if (former != null) {
      out.with("role", former.role())
          .with("shops", former.limitAfter(ShopSet.ALL).storedNames())
          .with("expires_at", former.endAfter(End.NEVER).at());
    }
    Expiry expiry = state.expiry();
    if (expiry != null) {
      out.with("expired_at", expiry.at())
          .with("expired_email", expiry.address(), Email::value)
          .with("expiry_recorded", expiry.recorded());
    }
    Role.GIVABLE.forEach(role -> out.with(lapsesOf(role), state.history().lapsesOf(role)));
    out.with("changed_at", state.times().changedAt())
        .with("removed_at", state.times().removedAt())
        .with("reported_at", state.times().reportedAt())
        .with("reported_role", state.reportedRole(), Role::name)
        .with("group_missing", state.group().missing())
        .with("group_requested_at", state.group().requestedAt())
        .with("group_added_at", state.group().addedAt())
        .with("awaits_group_until", state.awaitsGroupUntil())
        .with("deactivated", state.deactivated())
        .with("updated_at", state.updatedAt());
  }

  private static Stored.Member state(FieldReader in) {
    Membership member = in.has("membership_id") ? membership(in) : null;
    return new Stored.Member(
        CommonFields.account(in),
        CommonFields.user(in),
        new MembershipState(
            member,
            member == null && in.has("role") ? former(in) : null,
            in.has("expired_at") ? expiry(in) : null,
            new MembershipTimes(
                in.time("changed_at"), in.time("removed_at"), in.time("reported_at")),
            new GroupState(
                in.flag("group_missing"), in.time("group_requested_at"), in.time("group_added_at")),
            in.timeOrNull("awaits_group_until"),
            in.orNull("reported_role", Role::recognise),
            Role.GIVABLE.stream().collect(toMap(role -> role, role -> in.number(lapsesOf(role)))),
            in.has("deactivated") && in.flag("deactivated"),
            in.time("updated_at")));
  }

  private static Assignment former(FieldReader in) {
    return new Assignment(
        in.role("role"),
        CommonFields.shops(in),
        in.has("expires_at") ? new End(in.time("expires_at")) : null);
  }

  private static Expiry expiry(FieldReader in) {
    return new Expiry(
        in.time("expired_at"), in.orNull("expired_email", Email::new), in.flag("expiry_recorded"));
  }

  private static String lapsesOf(Role role) {
    return role.name().toLowerCase(Locale.ROOT) + "_lapses";
  }
}
