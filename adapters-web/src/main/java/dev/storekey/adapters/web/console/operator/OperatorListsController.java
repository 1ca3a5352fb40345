package dev.storekey.adapters.web.console.operator;

import dev.storekey.adapters.web.console.audit.EventRow;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.token.TokenHolders;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.platform.InspectAccount;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.shared.AccountId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;

/** Where an operator or support looks at one account's tokens, invites and audit trail. */
@WebPage
@Controller("/operator")
record OperatorListsController(RecogniseOperator operators, InspectAccount inspect) {
  @Get("/tokens")
  HttpResponse<?> tokens(
      @Caller Actor actor, @QueryValue(defaultValue = "") String id, @RequestBean Paging paging) {
    InspectAccount.Opened opened = inspect.open(operators.readerOf(actor), new AccountId(id));
    Page<ListCliTokens.Listed> tokens = paging.read(opened::tokens);
    return Html.of(
        new OperatorViews.AccountTokens(
            new PageLayout(actor),
            opened.account(),
            tokens,
            TokenHolders.of(tokens, opened::nameOf, opened::nameOf)));
  }

  @Get("/invites")
  HttpResponse<?> invites(
      @Caller Actor actor, @QueryValue(defaultValue = "") String id, @RequestBean Paging paging) {
    InspectAccount.Opened opened = inspect.open(operators.readerOf(actor), new AccountId(id));
    return Html.of(
        new OperatorViews.AccountInvites(
            new PageLayout(actor), opened.account(), paging.read(opened::invites)));
  }

  @Get("/trail")
  HttpResponse<?> trail(
      @Caller Actor actor, @QueryValue(defaultValue = "") String id, @RequestBean Paging paging) {
    InspectAccount.Opened opened = inspect.open(operators.readerOf(actor), new AccountId(id));
    return Html.of(
        new OperatorViews.AccountTrail(
            new PageLayout(actor), opened.account(), paging.read(opened::trail).map(EventRow::of)));
  }
}
