package dev.storekey.adapters.web.console.operator;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.webhook.ManageSkippedWebhooks;
import dev.storekey.application.webhook.ReadWebhookState;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestBean;
import org.jspecify.annotations.Nullable;

/**
 * Where an operator sees how far behind the webhooks are, and deals with those that were skipped.
 */
@WebPage
@Controller(OperatorWebhooksController.PAGE)
record OperatorWebhooksController(
    RecogniseOperator operators, ReadWebhookState state, ManageSkippedWebhooks skipped) {
  static final String PAGE = "/operator/webhooks";

  @Get
  HttpResponse<?> show(@Caller Actor actor, @RequestBean Paging paging) {
    return page(actor, paging, null);
  }

  @Post("/resend")
  HttpResponse<?> resend(@Caller Actor actor, @Body Form form) {
    Operator operator = operators.of(actor);
    return Problem.shownBy(
        () ->
            (skipped.resend(operator, form.optional("id")).more()
                    ? Done.SOME_WEBHOOKS_RESENT
                    : Done.WEBHOOKS_RESENT)
                .shownAt(PAGE),
        problem -> page(actor, Paging.FIRST, problem));
  }

  @Post("/discard")
  HttpResponse<?> discard(@Caller Actor actor, @Body Form form) {
    skipped.discard(operators.of(actor), form.text("id"));
    return Done.WEBHOOK_DISCARDED.shownAt(PAGE);
  }

  private MutableHttpResponse<?> page(Actor actor, Paging page, @Nullable Problem problem) {
    Operator operator = operators.of(actor);
    return Html.of(
        new OperatorViews.Webhooks(
            new PageLayout(actor),
            state.of(operator).orElse(null),
            page.read(next -> skipped.list(operator, next)),
            problem));
  }
}
