package dev.storekey.adapters.web.console.operator;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.mail.ReadMailState;
import dev.storekey.domain.access.Actor;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;

/** Where an operator sees which mails are failing. */
@WebPage
@Controller("/operator/mail")
record OperatorMailController(RecogniseOperator operators, ReadMailState state) {
  @Get
  HttpResponse<?> show(@Caller Actor actor) {
    return Html.of(
        new OperatorViews.MailQueue(
            new PageLayout(actor), state.of(operators.of(actor)).orElse(null)));
  }
}
