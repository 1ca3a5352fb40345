package dev.storekey.adapters.web.console.token;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.Links;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.config.PublicUrl;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.legacy.OverseeLegacyKeys;
import dev.storekey.application.token.IssueCliToken;
import dev.storekey.application.token.ListCliTokens;
import dev.storekey.application.token.RevokeCliToken;
import dev.storekey.application.token.RotateCliToken;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.token.Rotation;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@WebPage
@Controller("/tokens")
record TokenPagesController(
    IssueCliToken issue,
    ListCliTokens list,
    RotateCliToken rotate,
    RevokeCliToken revoke,
    OverseeLegacyKeys legacy,
    ReadAccount account,
    GrantChoicesLoader choicesLoader,
    PublicUrl server) {
  /**
   * {@code replaces} is the id of a legacy key, whose recorded use prefills the new token's form.
   */
  @Get
  HttpResponse<?> page(
      @Caller SessionActor actor,
      @RequestBean Paging paging,
      @QueryValue @Nullable String replaces) {
    Optional<GrantForm> prefilled =
        Optional.ofNullable(replaces)
            .flatMap(
                id ->
                    legacy.report(actor).keys().stream()
                        .filter(key -> key.key().id().value().equals(id))
                        .findFirst())
            .map(GrantForm::replacing);
    return page(actor, paging, prefilled.orElse(GrantForm.BLANK), prefilled.isPresent(), null);
  }

  @Post
  HttpResponse<?> create(@Caller SessionActor actor, @Body Form form) {
    return Problem.shownBy(
        () -> {
          form.requireRenderedFor(actor.tenant());
          return Html.of(
              new TokenViews.NewToken(
                  new PageLayout(actor),
                  issue.issue(actor, GrantForm.orderIn(form)),
                  server.origin(),
                  null));
        },
        problem -> page(actor, Paging.FIRST, GrantForm.typedIn(form), false, problem));
  }

  @Post("/rotate")
  HttpResponse<?> rotate(@Caller SessionActor actor, @Body Form form) {
    return Problem.shownBy(
        () -> {
          Rotation rotation =
              new Rotation(
                  Duration.ofSeconds(form.number("overlap_seconds")),
                  form.optional("narrow") != null);
          return Html.of(
              new TokenViews.NewToken(
                  new PageLayout(actor),
                  rotate.rotate(actor, form.text("token"), rotation),
                  server.origin(),
                  rotation.overlap()));
        },
        problem -> page(actor, Paging.FIRST, GrantForm.BLANK, false, problem));
  }

  @Post("/revoke")
  HttpResponse<?> revoke(@Caller SessionActor actor, @Body Form form) {
    revoke.revoke(actor, form.text("token"));
    return Done.TOKEN_REVOKED.shownAt(
        Links.returnTo(requireNonNullElse(form.optional("next"), "/tokens")));
  }

  private MutableHttpResponse<?> page(
      SessionActor actor,
      Paging page,
      GrantForm grantForm,
      boolean replacing,
      @Nullable Problem problem) {
    return Html.of(
        new TokenViews.Tokens(
            choicesLoader.everything(actor),
            TokenRows.of(page.read(next -> list.of(actor, next)), actor, account, "/tokens"),
            grantForm,
            replacing,
            problem));
  }
}
