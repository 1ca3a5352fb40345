package dev.storekey.application.workspace;

import static java.util.Comparator.comparing;

import dev.storekey.application.cookie.WorkspaceChoices;
import dev.storekey.application.membership.Memberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Account;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists a person's workspaces, and remembers which they chose. */
public final class ChooseWorkspace {
  private final Memberships memberships;
  private final KnownAccounts accounts;
  private final WorkspaceChoices choices;
  private final TeamSettings settings;

  /** {@code role} is absent for a service key. */
  public record Workspace(Account account, @Nullable AssignedRole role) {}

  public record Selected(Workspace workspace, Secret cookie, Duration cookieLifetime) {}

  public ChooseWorkspace(
      Memberships memberships,
      KnownAccounts accounts,
      WorkspaceChoices choices,
      TeamSettings settings) {
    this.memberships = memberships;
    this.accounts = accounts;
    this.choices = choices;
    this.settings = settings;
  }

  public Page<Workspace> mine(Person person, PageRequest page) {
    return memberships.activeOf(person.requireAccountWide().user(), page).map(this::workspaceOf);
  }

  public Selected select(Person person, AccountId group) {
    Membership member =
        memberships
            .find(group, person.requireAccountWide().user())
            .filter(Membership::isActive)
            .orElseThrow(ChooseWorkspace::none);
    Workspace workspace = workspaceOf(member);
    workspace.account().requireOpenTo(member.user());
    return new Selected(workspace, choices.cookieFor(member), WorkspaceChoices.LIFETIME);
  }

  /** {@code person} is null for a service key. */
  public Workspace current(@Nullable Person person, @Nullable Secret cookie) {
    if (person == null) {
      return Optional.ofNullable(settings.serviceWorkspace())
          .flatMap(accounts::find)
          .map(account -> new Workspace(account, null))
          .orElseThrow(ChooseWorkspace::none);
    }
    SessionActor session = person.requireAccountWide().session();
    Optional<Membership> current =
        session != null
            ? memberships.find(session.tenant().accountId(), person.user())
            : choices
                .chosenBy(person.user(), cookie)
                .or(
                    () ->
                        memberships.activeOf(person.user()).stream()
                            .min(comparing(Membership::joinedAt)));
    return current.map(this::workspaceOf).orElseThrow(ChooseWorkspace::none);
  }

  private Workspace workspaceOf(Membership member) {
    return new Workspace(accounts.get(member.account()), member.role());
  }

  private static Refusal none() {
    return Reason.NOT_FOUND.because("You have no such workspace.");
  }
}
