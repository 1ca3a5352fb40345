package dev.storekey.adapters.web.console.operator;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.page.UsageChart;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.application.authentication.RecogniseOperator;
import dev.storekey.application.legacy.SurveyLegacyKeys;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Operator;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.RequestBean;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** Where an operator follows the retirement of old keys. */
@WebPage
@Controller("/operator")
record OperatorLegacyKeysController(
    RecogniseOperator operators, SurveyLegacyKeys survey, InstantSource clock) {
  @Get("/legacy")
  HttpResponse<?> legacy(@Caller Actor actor, @RequestBean Paging paging) {
    Operator operator = operators.of(actor);
    UsageChart chart =
        new UsageChart(
            survey.daily(operator, UsageChart.DAYS),
            LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC));
    return Html.of(
        new OperatorViews.OldKeys(
            new PageLayout(actor), chart, paging.read(next -> survey.accounts(operator, next))));
  }
}
