package dev.storekey.application.session;

import dev.storekey.application.cookie.WorkspaceChoices;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.tenant.DeletedAccounts;
import dev.storekey.application.tenant.DeletedAccounts.Reference;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the account to log in to. The client can choose only among the person's own memberships.
 */
public final class ChooseMembership {
  private final Memberships memberships;

  private final WorkspaceChoices choices;
  private final DeletedAccounts deleted;

  public ChooseMembership(
      Memberships memberships, WorkspaceChoices choices, DeletedAccounts deleted) {
    this.memberships = memberships;
    this.choices = choices;
    this.deleted = deleted;
  }

  /** An account named in the request takes precedence over the one in the workspace cookie. */
  Membership of(UserId user, @Nullable AccountId choice, @Nullable Secret cookie) {
    return choices.chosenBy(user, choice == null ? cookie : null).orElseGet(() -> of(user, choice));
  }

  boolean hasNone(UserId user) {
    return memberships.of(user).isEmpty();
  }

  Membership of(UserId user, @Nullable AccountId choice) {
    if (choice != null) {
      return memberships
          .find(choice, user)
          .orElseThrow(
              () -> {
                deleted.refuse(choice, user, Reason.NOT_A_MEMBER);
                return Reason.NOT_A_MEMBER.because(
                    "You are not a member of that workspace. Ask an owner to add you.");
              });
    }
    List<Membership> candidates = candidatesOf(user);
    if (candidates.size() > 1) {
      throw Reason.ACCOUNT_REQUIRED
          .because("You belong to several workspaces. Send account_id to choose one.")
          .with(
              "accounts",
              candidates.stream().map(each -> each.account().value()).sorted().toList());
    }
    return candidates.get(0);
  }

  /** The person's active memberships, of which there is at least one. */
  List<Membership> candidatesOf(UserId user) {
    List<Membership> active = activeOf(user);
    if (active.isEmpty()) {
      requireAny(user);
      throw Membership.pending();
    }
    return active;
  }

  void requireAny(UserId user) {
    if (hasNone(user)) {
      deleted.refuse(Reference.of(user), Reason.NOT_A_MEMBER);
      throw Reason.NOT_A_MEMBER.because(
          "You are not a member of any workspace. Ask an owner to add you.");
    }
  }

  List<Membership> activeOf(UserId user) {
    return memberships.activeOf(user);
  }
}
