package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.login.Destination;
import dev.storekey.adapters.web.console.login.LoginFlow;
import dev.storekey.adapters.web.console.login.LoginViews;
import dev.storekey.adapters.web.console.page.ErrorPage;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.gate.LeavesAccount;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller
record AccountPagesController(
    ListMemberships memberships,
    SwitchAccount switchAccount,
    AuthenticatePerson people,
    AcceptInvite invites,
    LoginFlow loginFlow) {

  @LeavesAccount
  @Get("/accounts")
  HttpResponse<?> accounts(
      @Caller SessionActor actor, @QueryValue @Nullable String next, @RequestBean Paging paging) {
    return Html.of(
        new LoginViews.AccountPicker(
            new PageLayout(actor),
            Destination.page(next),
            paging.read(page -> memberships.activeOf(actor.login().user(), page)),
            memberships.lastDeletedOf(actor.login().user()).orElse(null)));
  }

  @Get("/invite")
  HttpResponse<?> invite(@Caller SessionActor actor, @QueryValue(defaultValue = "") String token) {
    Secret text = new Secret(token);
    Person person = people.of(actor);
    AcceptInvite.Invitation invitation = invites.preview(person, text);
    return loginFlow
        .destinationOf(invitation.invite())
        .pageOf(
            new LoginViews.Invited(
                new PageLayout(actor), person.identity(), true, invitation, text));
  }

  @Post("/invite")
  HttpResponse<?> accept(@Caller SessionActor actor, @Body Form form, @ClientDevice Device device) {
    Invite accepted = invites.accept(people.of(actor), new Secret(form.text("token"))).invite();
    return enterOrSignIn(actor, accepted.account(), device, loginFlow.destinationOf(accepted));
  }

  @LeavesAccount
  @Post("/accounts")
  HttpResponse<?> switchTo(
      @Caller SessionActor actor, @Body Form form, @ClientDevice Device device) {
    return enterOrSignIn(
        actor, new AccountId(form.text("to")), device, Destination.page(form.optional("next")));
  }

  /** Switches, and has the browser post the same form to {@code next}, so that an edit is kept. */
  @LeavesAccount
  @Post("/accounts/resume")
  HttpResponse<?> resume(
      @Caller SessionActor actor,
      @QueryValue String to,
      @QueryValue String next,
      @Body Form form,
      @ClientDevice Device device) {
    return enter(actor, new AccountId(to), device, Destination.page(next))
        .status(HttpStatus.TEMPORARY_REDIRECT);
  }

  /**
   * A login that was signed out of an account, or removed from it, cannot return to it. A new one
   * can.
   */
  private HttpResponse<?> enterOrSignIn(
      SessionActor actor, AccountId to, Device device, Destination then) {
    return Problem.shownBy(
        () -> enter(actor, to, device, then),
        problem ->
            problem.isAboutRevokedAccess()
                ? loginFlow.page(then, "", problem)
                : Html.of(new ErrorPage(new PageLayout(actor), problem)));
  }

  /**
   * Switches the browser to another account. A browser has only one session cookie, so the previous
   * session is ended rather than left active.
   */
  private MutableHttpResponse<?> enter(
      SessionActor actor, AccountId to, Device device, Destination then) {
    return to.equals(actor.tenant().accountId())
        ? loginFlow.goOn(actor, device, then)
        : loginFlow.signedIn(switchAccount.leaving(actor, to, device), device, then);
  }
}
