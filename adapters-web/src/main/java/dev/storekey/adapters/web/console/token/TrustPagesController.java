package dev.storekey.adapters.web.console.token;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PickedShops;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.token.ManageTrusts;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller("/trusts")
record TrustPagesController(
    ManageTrusts trusts, ReadAccount account, GrantChoicesLoader choicesLoader, PublicUrl server) {
  @Get
  HttpResponse<?> page(@Caller SessionActor actor, @RequestBean Paging paging) {
    return page(actor, paging, TrustForm.blank(trusts.issuers()), GrantForm.BLANK, null);
  }

  @Post
  HttpResponse<?> create(@Caller SessionActor actor, @Body Form form) {
    TrustForm jobs = TrustForm.typedIn(form);
    return Problem.shownBy(
        () -> {
          form.requireRenderedFor(actor.tenant());
          trusts.create(
              actor,
              form.text("name"),
              jobs.pattern(),
              form.ticked("scopes"),
              PickedShops.chosenIn(form));
          return Done.TRUST_CREATED.shownAt("/trusts");
        },
        problem -> page(actor, Paging.FIRST, jobs, GrantForm.typedIn(form), problem));
  }

  @Post("/adopt")
  HttpResponse<?> adopt(@Caller SessionActor actor, @Body Form form) {
    trusts.adopt(actor, form.text("trust"));
    return Done.TRUST_ADOPTED.shownAt("/trusts");
  }

  @Post("/delete")
  HttpResponse<?> delete(@Caller SessionActor actor, @Body Form form) {
    trusts.delete(actor, form.text("trust"));
    return Done.TRUST_DELETED.shownAt("/trusts");
  }

  private MutableHttpResponse<?> page(
      SessionActor actor,
      Paging page,
      TrustForm jobs,
      GrantForm grantForm,
      @Nullable Problem problem) {
    Page<ManageTrusts.Listed> listed = page.read(next -> trusts.list(actor, next));
    Stream<UserId> holders = listed.items().stream().map(each -> each.trust().holder().user());
    return Html.of(
        new TokenViews.CiTrusts(
            choicesLoader.everything(actor),
            listed,
            ActorNames.lookUp(holders, actor, account),
            actor.login().user(),
            trusts.issuers(),
            server.origin(),
            jobs,
            grantForm,
            problem));
  }
}
