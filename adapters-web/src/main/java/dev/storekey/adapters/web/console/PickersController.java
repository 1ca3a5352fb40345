package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.From;
import dev.storekey.adapters.web.http.Paging;
import dev.storekey.adapters.web.http.WebPage;
import dev.storekey.application.account.ListMemberships;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.IssuedSession;
import dev.storekey.application.session.SwitchAccount;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;

@WebPage
@Controller
final class PickersController {
  private final ReadAccount account;
  private final ListMemberships memberships;
  private final SwitchAccount switchAccount;
  private final EndSession end;
  private final Logins logins;

  PickersController(
      ReadAccount account,
      ListMemberships memberships,
      SwitchAccount switchAccount,
      EndSession end,
      Logins logins) {
    this.account = account;
    this.memberships = memberships;
    this.switchAccount = switchAccount;
    this.end = end;
    this.logins = logins;
  }

  @Get("/shops")
  HttpResponse<?> shops(@Caller Actor actor, @RequestBean Paging paging) {
    return Html.of(new Views.ShopPicker(new Frame(actor), account.shops(actor, paging.request())));
  }

  @Get("/accounts")
  HttpResponse<?> accounts(@Caller SessionActor actor) {
    return Html.of(
        new Views.AccountPicker(new Frame(actor), Links.HOME, memberships.activeOf(actor)));
  }

  /**
   * The browser has one cookie, so the session that it held before is ended and not left behind.
   */
  @Post("/accounts")
  HttpResponse<?> switchTo(@Caller SessionActor actor, @Body Form form, @From Device device) {
    AccountId to = new AccountId(form.text("to"));
    if (to.equals(actor.tenant().accountId())) {
      return Html.goTo(Links.HOME);
    }
    IssuedSession next = switchAccount.to(actor, to, device);
    end.current(actor);
    return logins.signedIn(next, Links.HOME);
  }
}
