package dev.storekey.adapters.web.console.operator;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.TypedEmails;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ManageMembers;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.platform.FindAccounts;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.account.Membership;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;

/** Where an operator or support finds a person, and an operator removes them from every account. */
@WebPage
@Controller(OperatorPeopleController.PATH)
record OperatorPeopleController(
    RecogniseOperator operators, FindAccounts find, ManageMembers members) {
  static final String PATH = "/operator/people";

  @Get
  HttpResponse<?> search(
      @Caller Actor actor, @QueryValue(defaultValue = "") String q, @RequestBean Paging paging) {
    PlatformReader reader = operators.readerOf(actor);
    PageLayout layout = new PageLayout(actor);
    String query = q.strip();
    return Problem.shownBy(
        () ->
            Html.of(
                new OperatorViews.People(
                    layout,
                    query,
                    query.isEmpty() ? null : paging.read(next -> found(reader, query, next)),
                    null)),
        problem -> Html.of(new OperatorViews.People(layout, query, null, problem)));
  }

  @Post("/remove")
  HttpResponse<?> remove(@Caller Actor actor, @Body Form form) {
    members.removeEverywhere(operators.of(actor), new UserId(form.text("sub")));
    return Done.PERSON_REMOVED.shownAt(Links.to(PATH, "q", form.text("q")));
  }

  private Page<Membership> found(PlatformReader reader, String query, PageRequest page) {
    return query.contains("@")
        ? find.people(reader, TypedEmails.parse(query), null, page)
        : find.people(reader, null, new UserId(query), page);
  }
}
