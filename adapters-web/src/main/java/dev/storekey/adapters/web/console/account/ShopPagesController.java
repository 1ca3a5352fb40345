package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.Section;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.domain.access.Actor;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.RequestBean;

/** The list of shops, and of the requests that wait in them. */
@WebPage
@Controller
record ShopPagesController(ShopPickers pickers, ReadDeployRequests requests) {
  @Get("/shops")
  HttpResponse<?> shops(@Caller Actor actor, @RequestBean Paging paging) {
    return new PageLayout(actor).showsShops()
        ? Html.of(pickers.of(actor, paging))
        : Html.goTo(Section.WORKSPACES.path());
  }

  @Get("/requests")
  HttpResponse<?> requests(@Caller Actor actor, @RequestBean Paging paging) {
    return Html.of(
        new Requests(new PageLayout(actor), paging.read(next -> requests.open(actor, null, next))));
  }
}
