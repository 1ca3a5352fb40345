package dev.storekey.application.dump;

import static java.util.stream.Collectors.toMap;

import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.membership.MembershipStates;
import dev.storekey.application.port.store.Stored;
import dev.storekey.application.port.store.StoredText;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Assignment;
import dev.storekey.domain.account.GroupState;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.MembershipState;
import dev.storekey.domain.account.MembershipStatus;
import dev.storekey.domain.account.MembershipTimes;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.SecretHash;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import java.util.Locale;

/** Memberships, what directories said of them, and invites. */
final class MemberKinds {
  static final List<Kind<?>> ALL =
      List.of(
          new Kind<>(
              "member",
              Stored.Member.class,
              MemberKinds::write,
              MemberKinds::member,
              Kind::restore),
          new Kind<>(
              "directory_answer",
              Stored.DirectoryAnswer.class,
              (stored, out) ->
                  out.with("sub", stored.user().value())
                      .with("as_of", stored.answer().asOf())
                      .with(
                          "accounts",
                          Sets.sortedNames(stored.answer().accounts(), AccountId::value)),
              in ->
                  new Stored.DirectoryAnswer(
                      new UserId(in.text("sub")),
                      new MembershipStates.Answer(
                          Sets.map(in.texts("accounts"), AccountId::new), in.time("as_of"))),
              (stored, store) ->
                  new Memberships(store.membershipStates())
                      .keepNewest(stored.user(), stored.answer())),
          new Kind<>(
              "invite",
              Invite.class,
              MemberKinds::write,
              MemberKinds::invite,
              (invite, store) -> store.invites().add(invite)));

  private MemberKinds() {}

  private static Fields write(Stored.Member stored, Fields out) {
    MembershipState state = stored.state();
    Membership member = state.member();
    out.with("account_id", stored.account().value()).with("sub", stored.user().value());
    if (member != null) {
      Parts.write(member.role(), out)
          .with("membership_id", member.id().value())
          .with("email", member.email(), Email::value)
          .with("status", member.status())
          .with("shops", member.limit().storedNames())
          .with("joined_at", member.joinedAt())
          .with("confirmed_at", member.confirmedAt());
    }
    Assignment former = state.former();
    if (former != null) {
      Parts.write(former.role(), out).with("shops", former.limitAfter(ShopSet.ALL).storedNames());
    }
    Role.GIVABLE.forEach(role -> out.with(lapsesOf(role), state.history().lapsesOf(role)));
    return out.with("changed_at", state.times().changedAt())
        .with("removed_at", state.times().removedAt())
        .with("reported_at", state.times().reportedAt())
        .with("reported_role", state.reportedRole())
        .with("group_missing", state.group().missing())
        .with("group_requested_at", state.group().requestedAt())
        .with("group_added_at", state.group().addedAt())
        .with("awaits_group_until", state.awaitsGroupUntil())
        .with("deactivated", state.deactivated())
        .with("updated_at", state.updatedAt());
  }

  private static Stored.Member member(Fields in) {
    UserId user = new UserId(in.text("sub"));
    Membership member =
        in.orNull(
            "membership_id",
            id ->
                new Membership(
                    new MembershipId(id),
                    Parts.account(in),
                    user,
                    in.orNull("email", Email::new),
                    Parts.role(in),
                    MembershipStatus.parse(in.text("status")),
                    in.time("joined_at"),
                    in.time("confirmed_at"),
                    Parts.shops(in)));
    MembershipState state =
        new MembershipState(
            member,
            member == null && in.has("role")
                ? new Assignment(Parts.role(in), Parts.shops(in))
                : null,
            new MembershipTimes(
                in.time("changed_at"), in.time("removed_at"), in.time("reported_at")),
            new GroupState(
                in.flag("group_missing"), in.time("group_requested_at"), in.time("group_added_at")),
            in.timeOrNull("awaits_group_until"),
            in.orNull("reported_role", Role::recognise),
            Role.GIVABLE.stream().collect(toMap(role -> role, role -> in.number(lapsesOf(role)))),
            in.has("deactivated") && in.flag("deactivated"),
            in.time("updated_at"));
    return new Stored.Member(Parts.account(in), user, state);
  }

  private static String lapsesOf(Role role) {
    return role.name().toLowerCase(Locale.ROOT) + "_lapses";
  }

  private static Fields write(Invite invite, Fields out) {
    Invite.Terms terms = invite.terms();
    Parts.write(
        invite.inviter(),
        out.with("invite_id", invite.id()).with("account_id", invite.account().value()));
    return Parts.write(terms.role(), out)
        .with("shops", terms.shops().storedNames())
        .with("email", terms.email(), Email::value)
        .with("max_uses", terms.maxUses())
        .with("secret_hash", invite.secretHash().hex())
        .with("inviter_lapses", invite.inviterLapses())
        .with("created_at", invite.createdAt())
        .with("expires_at", invite.expiresAt())
        .with("revision", invite.revision())
        .with("withdrawn", invite.withdrawn())
        .with("uses", StoredText.linesOfUses(invite.uses()))
        .with("sign_ups", invite.signUps());
  }

  private static Invite invite(Fields in) {
    return new Invite(
        in.text("invite_id"),
        new SecretHash(in.text("secret_hash")),
        Parts.account(in),
        Parts.holder(in),
        in.number("inviter_lapses"),
        new Invite.Terms(
            Parts.role(in), Parts.shops(in), in.orNull("email", Email::new), in.number("max_uses")),
        in.time("created_at"),
        in.time("expires_at"),
        in.number("revision"),
        in.flag("withdrawn"),
        StoredText.usesIn(in.texts("uses")),
        in.texts("sign_ups"));
  }
}
