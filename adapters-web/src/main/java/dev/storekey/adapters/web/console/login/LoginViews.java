package dev.storekey.adapters.web.console.login;

import static java.util.Comparator.comparing;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.domain.account.Identity;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The views for signing up, signing in and signing out. */
public final class LoginViews {
  private LoginViews() {}

  /** The login form. {@code action} is the URL it posts to: the console's login or a shop's. */
  public record Login(
      LoginOptions options,
      String action,
      Destination to,
      String email,
      String shop,
      @Nullable Problem problem) {
    public String next() {
      return to.next();
    }

    public boolean isForStore() {
      return action.startsWith("/store");
    }

    /** Whether the provider knew them, and would sign the same person in again without asking. */
    public boolean refusesThePerson() {
      return !isForStore() && email.isEmpty() && problem != null && problem.is(Reason.NOT_A_MEMBER);
    }

    public boolean asksForCode() {
      return problem != null && problem.is(Reason.CHALLENGE_REQUIRED);
    }

    /** Whether the last answer to the challenge was refused, for a reason that must be shown. */
    public boolean asksAgain() {
      return problem != null && !problem.extension("rejected").isEmpty();
    }

    /** Whether the provider wants something that only its own page can take. */
    public boolean needsProvidersPage() {
      return problem != null && !asksForCode() && !problem.extension("challenge").isEmpty();
    }

    public boolean asksForNewPassword() {
      return problem != null && problem.extension("challenge").equals("NEW_PASSWORD_REQUIRED");
    }
  }

  public record KeyLogin(String next, @Nullable Problem problem) {}

  /**
   * The list of accounts to choose from. {@code layout} is null if the user has no session yet, and
   * {@code deleted} unless one of theirs has just been deleted.
   */
  public record AccountPicker(
      @Nullable PageLayout layout,
      Destination to,
      Page<ListMemberships.Listed> accounts,
      @Nullable AccountId deleted) {
    public String path() {
      return layout == null ? "/login/account" : "/accounts";
    }

    /** The accounts on this page, sorted by name. */
    public List<ListMemberships.Listed> choices() {
      return accounts.items().stream().sorted(comparing(each -> each.account().name())).toList();
    }
  }

  /**
   * An invite, to accept or leave. {@code layout} is null if the person has no session yet.
   *
   * @param hasWorkspace whether they have somewhere to go if they leave it
   */
  public record Invited(
      @Nullable PageLayout layout,
      Identity person,
      boolean hasWorkspace,
      AcceptInvite.Invitation invitation,
      Secret token) {
    public String path() {
      return layout == null ? "/login/invite" : "/invite";
    }

    public String notNow() {
      return layout != null ? Links.HOME : hasWorkspace ? "/login/account" : "/";
    }

    public String name() {
      return person.email() == null ? person.user().value() : person.email().value();
    }
  }

  /**
   * Leads on to single sign-on. A form cannot, since our Content-Security-Policy keeps it to this
   * site.
   */
  public record Onward(String link) {}

  public record SignedOut(URI provider) {}

  public record SignUp(String next, String email, @Nullable Problem problem) {
    public boolean isInvited() {
      return Links.inviteIn(next).isPresent();
    }
  }

  public record SignUpPass(LoginOptions options, String next, Email email) {}
}
