package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.login.Destination;
import dev.storekey.adapters.web.console.login.LoginFlow;
import dev.storekey.adapters.web.console.login.LoginViews;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.domain.access.Actor;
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
    ReadAccount account,
    ListMemberships memberships,
    SwitchAccount switchAccount,
    AuthenticatePerson people,
    AcceptInvite invites,
    ReadDeployRequests requests,
    LoginFlow loginFlow) {
  private static final int REQUESTS_PAGE = 10;

  @Get("/shops")
  HttpResponse<?> shops(
      @Caller Actor actor,
      @RequestBean Paging paging,
      @QueryValue("requests") @Nullable String requestCursor) {
    return Html.of(
        new ShopPicker(
            new PageLayout(actor),
            paging.read(next -> account.shopsToOpen(actor, next)),
            new Paging(REQUESTS_PAGE, requestCursor)
                .read(next -> requests.open(actor, null, next))));
  }

  @Get("/accounts")
  HttpResponse<?> accounts(
      @Caller SessionActor actor, @QueryValue @Nullable String next, @RequestBean Paging paging) {
    return Html.of(
        new LoginViews.AccountPicker(
            new PageLayout(actor),
            Destination.page(next),
            paging.read(page -> memberships.activeOf(actor.login().user(), page))));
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
    return enter(actor, accepted.account(), device, loginFlow.destinationOf(accepted));
  }

  @Post("/accounts")
  HttpResponse<?> switchTo(
      @Caller SessionActor actor, @Body Form form, @ClientDevice Device device) {
    return enter(
        actor, new AccountId(form.text("to")), device, Destination.page(form.optional("next")));
  }

  /** Switches, and has the browser post the same form to {@code next}, so that an edit is kept. */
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
