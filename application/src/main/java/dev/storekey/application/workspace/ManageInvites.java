package dev.storekey.application.workspace;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.membership.Assignments;
import dev.storekey.application.membership.KnownInvites;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.membership.Invites;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.LiveCounts;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.MemberHistory;
import dev.storekey.domain.account.Quota;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.invite.InviteText;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ReturnAddress;
import dev.storekey.domain.shared.Text;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes, lists and withdraws a workspace's invites. */
public final class ManageInvites {
  private final Invites invites;
  private final Memberships memberships;
  private final Assignments assignments;
  private final InviteRules rules;
  private final TeamSettings settings;
  private final Journal journal;
  private final Entropy entropy;
  private final InstantSource clock;
  private final KnownInvites knownInvites;
  private final LiveCounts counts;
  private final AddInvite add;

  /** {@code usable} is false while the invite gives more than its inviter may. */
  public record Listed(Invite invite, boolean usable) {}

  /**
   * An invite as it was asked for.
   *
   * @param role null for {@link ManageInvites#usualRoleFrom}
   * @param shops null for the inviter's own
   * @param accessDays null for a membership with no end
   * @param returnTo null for an invite that ends in the console
   * @param send whether to mail it, if it is for one address
   * @param formKey if not null, no second invite is made for the same key
   */
  public record Order(
      @Nullable String role,
      @Nullable ShopSet shops,
      @Nullable Email email,
      long maxUses,
      @Nullable Long accessDays,
      @Nullable ReturnAddress returnTo,
      boolean send,
      @Nullable String formKey) {}

  public ManageInvites(
      Invites invites,
      Memberships memberships,
      Assignments assignments,
      TeamSettings settings,
      Journal journal,
      Entropy entropy,
      InstantSource clock,
      KnownInvites knownInvites,
      LiveCounts counts,
      AddInvite add) {
    this.assignments = assignments;
    this.rules = new InviteRules(assignments);
    this.invites = invites;
    this.memberships = memberships;
    this.settings = settings;
    this.journal = journal;
    this.entropy = entropy;
    this.clock = clock;
    this.knownInvites = knownInvites;
    this.counts = counts;
    this.add = add;
  }

  public AddInvite.Issued create(Teammate by, Order order) {
    by.requireMember();
    settings.requireEditable();
    Invite.Terms terms = rules.of(by, order);
    // Read the inviter's role and lapse counter together, so that a concurrent demotion is either
    // seen here or makes the invite void.
    MemberHistory history = memberships.historyOf(by.account().id(), by.person().user());
    rules.requireWithin(terms, by, history.member());
    Instant now = clock.instant();
    String key = order.formKey();
    InviteText text =
        key == null
            ? InviteText.generate(entropy)
            : InviteText.generate(entropy, by.membership().id(), key);
    Invite invite =
        Invite.issue(
            text,
            by.account().id(),
            by.membership().holder(),
            history.lapsesFor(terms.role()),
            terms,
            now,
            settings.inviteLifetime());

    counts.takeOne(
        invite.account(),
        Quota.INVITES,
        () ->
            Page.<Invite>stream(
                    page -> endingAtFirstExpired(invites.ofAccount(invite.account(), page), now))
                .filter(each -> each.isOpenAt(now) && !each.inviter().isPlatform()));
    return add.add(
            by.account().tenant(),
            invite,
            text,
            order.send(),
            target -> AuditEvent.by(by.actor(), Action.INVITE_CREATED, target, now))
        .orElseThrow(
            () ->
                Reason.VERSION_CONFLICT.because(
                    "That invite has been made already, and its link is shown only once. If you lost it, withdraw the invite and make another."));
  }

  /**
   * The role of an invite that names none: MEMBER, or the inviter's own if they may not give that.
   */
  public static AssignedRole usualRoleFrom(Teammate by) {
    return by.membership().role().mayGive(Role.MEMBER) ? Role.MEMBER : by.membership().role();
  }

  /** Whether this member may invite people to the role. */
  public boolean mayGive(Teammate by, AssignedRole role) {
    return rules.mayGive(by.membership(), by, role);
  }

  /** Why this member may invite nobody at all, if their end or the workspace's rules say so. */
  public Optional<String> whyNone(Teammate by) {
    return rules.whyOnlyAnOwner(by.membership(), by, Role.UNKNOWN);
  }

  /**
   * The invites that can still be accepted. An owner sees them all, and anyone else only their own.
   */
  public Page<Invite> list(Teammate by, PageRequest page) {
    return listWhere(by, page, Listed::usable).map(Listed::invite);
  }

  /**
   * The open invites, with those that are refused now but would work if their inviter's rights came
   * back.
   */
  public Page<Listed> listWithDormant(Teammate by, PageRequest page) {
    return listWhere(by, page, any -> true);
  }

  /** All of the account's invites that can still be accepted. */
  public Page<Invite> list(PlatformReader reader, Account account, PageRequest page) {
    return listWhere(account, page, Listed::usable).map(Listed::invite);
  }

  private Page<Listed> listWhere(Teammate by, PageRequest page, Predicate<Listed> wanted) {
    by.requireMember();
    return listWhere(
        by.account(),
        page,
        wanted.and(
            listed ->
                isManagedBy(listed.invite(), by)
                    && by.actor().grant().shops().covers(listed.invite().terms().shops())));
  }

  private Page<Listed> listWhere(Account account, PageRequest page, Predicate<Listed> wanted) {
    Instant now = clock.instant();
    Map<UserId, MemberHistory> histories = new HashMap<>();
    Function<Invite, MemberHistory> inviter =
        invite ->
            histories.computeIfAbsent(
                invite.inviter().user(), user -> memberships.historyOf(account.id(), user));
    Function<Invite, Listed> judge =
        invite ->
            new Listed(
                invite,
                invite.isBackedBy(inviter.apply(invite), assignments.roles(), account.rules()));
    return page.filter(
            next -> endingAtFirstExpired(invites.ofAccount(account.id(), next), now),
            invite ->
                invite.isOpenAt(now)
                    && !invite.namesAnyOf(account.removedShops())
                    && !invite.isVoidGiven(inviter.apply(invite))
                    && wanted.test(judge.apply(invite)),
            Invites::positionOf)
        .map(judge);
  }

  public void withdraw(Teammate by, String id) {
    by.requireMember();
    AuditEvent event =
        AuditEvent.by(
            by.actor(),
            Action.INVITE_WITHDRAWN,
            Text.id("invite_id", id, Text.NAME_LENGTH),
            clock.instant());
    Invite invite =
        invites
            .find(id)
            .filter(found -> isManagedBy(found, by))
            .orElseThrow(
                () -> Reason.NOT_FOUND.because("You have no such invite in this workspace."));
    journal.recordIf(
        event,
        () -> {
          knownInvites.withdrawSpareLinksOf(invite);
          return knownInvites.withdraw(id);
        });
  }

  /** Every invite after an expired one has expired too, so there is no need to read on. */
  private static Page<Invite> endingAtFirstExpired(Page<Invite> page, Instant now) {
    boolean reached = page.items().stream().anyMatch(invite -> !now.isBefore(invite.expiresAt()));
    return reached ? new Page<>(page.items(), null) : page;
  }

  private static boolean isManagedBy(Invite invite, Teammate by) {
    return invite.account().equals(by.account().id())
        && (by.isOwner() || invite.invitedBy().equals(Optional.of(by.person().user())));
  }
}
