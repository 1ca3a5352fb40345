package dev.storekey.adapters.web.console.login;

import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.browser.SentCookies;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.input.ClientDevice;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.session.StartConsoleSession;
import dev.storekey.application.workspace.AcceptInvite;
import dev.storekey.domain.account.Person;
import dev.storekey.domain.invite.Invite;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import jakarta.annotation.security.PermitAll;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The last step of a login, for somebody who is known by a ticket and has no session yet. */
@WebPage
@Controller("/login")
record TicketController(
    StartConsoleSession start,
    ListMemberships memberships,
    AcceptInvite invites,
    LoginFlow loginFlow) {
  @PermitAll
  @Get("/account")
  HttpResponse<?> accounts(
      HttpRequest<?> request, @QueryValue @Nullable String next, @RequestBean Paging paging) {
    Destination to = loginFlow.destination(next);
    return withTicket(
        request,
        to,
        ticket -> {
          UserId person = start.holderOf(ticket).user();
          return to.pageOf(
              new LoginViews.AccountPicker(
                  null,
                  to,
                  paging.read(page -> memberships.activeOf(person, page)),
                  memberships.lastDeletedOf(person).orElse(null)));
        });
  }

  @PermitAll
  @Post("/account")
  HttpResponse<?> choose(HttpRequest<?> request, @Body Form form, @ClientDevice Device device) {
    Destination to = loginFlow.destination(form.optional("next"));
    return withTicket(
        request,
        to,
        ticket ->
            loginFlow.signedIn(
                start.finish(ticket, new AccountId(form.text("to")), device), device, to));
  }

  @PermitAll
  @Get("/invite")
  HttpResponse<?> invite(HttpRequest<?> request, @QueryValue(defaultValue = "") String token) {
    return withTicket(
        request,
        Destination.page(Links.INVITE + token),
        ticket -> {
          Person person = start.holderOf(ticket);
          AcceptInvite.Invitation invitation = invites.preview(person, new Secret(token));
          return loginFlow
              .destinationOf(invitation.invite())
              .pageOf(
                  new LoginViews.Invited(
                      null,
                      person.identity(),
                      memberships.hasActive(person.user()),
                      invitation,
                      new Secret(token)));
        });
  }

  @PermitAll
  @Post("/invite")
  HttpResponse<?> accept(HttpRequest<?> request, @Body Form form, @ClientDevice Device device) {
    String token = form.text("token");
    return withTicket(
        request,
        Destination.page(Links.INVITE + token),
        ticket -> {
          Invite accepted = invites.accept(start.holderOf(ticket), new Secret(token)).invite();
          return loginFlow.signedIn(
              start.finish(ticket, accepted.account(), device),
              device,
              loginFlow.destinationOf(accepted));
        });
  }

  private HttpResponse<?> withTicket(
      HttpRequest<?> request,
      Destination to,
      Function<@Nullable Secret, MutableHttpResponse<?>> step) {
    return Problem.shownBy(
        () -> SentCookies.of(request).firstAccepted(Cookies.TICKET, step),
        problem -> loginFlow.page(to, "", problem));
  }
}
