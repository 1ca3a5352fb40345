package dev.storekey.adapters.web.console;

import static dev.storekey.domain.access.Scope.SETTINGS_DEPLOY_LIVE;
import static dev.storekey.domain.access.Scope.TOKENS_MANAGE;
import static java.util.Comparator.comparing;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.Paging;
import dev.storekey.adapters.web.http.Problem;
import dev.storekey.adapters.web.http.WebPage;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ScopeRegistry;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.access.ShopSet;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller("/tokens")
final class TokenPagesController {
  private static final PageRequest SHOPS_TO_OFFER = PageRequest.first(500);

  private final IssueCliToken issue;
  private final ListCliTokens list;
  private final RevokeCliToken revoke;
  private final ReadAccount account;
  private final LoginOptions options;
  private final List<Scope> offered;

  TokenPagesController(
      IssueCliToken issue,
      ListCliTokens list,
      RevokeCliToken revoke,
      ReadAccount account,
      LoginOptions options,
      ScopeRegistry registry) {
    this.issue = issue;
    this.list = list;
    this.revoke = revoke;
    this.account = account;
    this.options = options;
    this.offered =
        registry.all().stream()
            .filter(scope -> !scope.equals(TOKENS_MANAGE))
            .sorted(
                comparing((Scope scope) -> scope.equals(SETTINGS_DEPLOY_LIVE))
                    .thenComparing(Scope::name))
            .toList();
  }

  @Get
  HttpResponse<?> page(@Caller SessionActor actor, @RequestBean Paging paging) {
    return page(actor, paging.request(), null, null);
  }

  @Post
  HttpResponse<?> create(@Caller SessionActor actor, @Body Form form) {
    return Problem.shownBy(
        () -> {
          form.requireDrawnFor(actor.tenant());
          ShopSet shops =
              form.text("reach").equals("all") ? ShopSet.ALL : ShopSet.parse(form.ticked("shops"));
          IssueCliToken.Order order =
              new IssueCliToken.Order(
                  form.text("name"),
                  form.ticked("scopes"),
                  shops,
                  Duration.ofDays(form.number("expires_in_days")));
          return Html.of(
              new Views.NewToken(new Frame(actor), issue.issue(actor, order), options.publicUrl()));
        },
        problem -> page(actor, PageRequest.first(PageRequest.DEFAULT_LIMIT), form, problem));
  }

  @Post("/revoke")
  HttpResponse<?> revoke(@Caller SessionActor actor, @Body Form form) {
    revoke.revoke(actor, form.text("token"));
    return Html.goTo("/tokens");
  }

  private MutableHttpResponse<?> page(
      SessionActor actor, PageRequest page, @Nullable Form typed, @Nullable Problem problem) {
    return Html.of(
        new Views.Tokens(
            new Frame(actor),
            list.of(actor, page),
            Names.inAccountOf(actor, account),
            offered,
            account.shops(actor, SHOPS_TO_OFFER).items(),
            typed,
            problem));
  }
}
