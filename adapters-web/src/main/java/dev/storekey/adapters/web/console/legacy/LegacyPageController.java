package dev.storekey.adapters.web.console.legacy;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.application.legacy.DetectLegacyKeys;
import dev.storekey.application.legacy.OverseeLegacyKeys;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.legacy.LegacyReport;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** Where an owner sees the use of legacy keys, and sets their mode. */
@WebPage
@Controller
record LegacyPageController(OverseeLegacyKeys legacy, DetectLegacyKeys keys, InstantSource clock) {
  @Get("/legacy")
  HttpResponse<?> legacy(@Caller SessionActor actor) {
    LegacyReport report = legacy.report(actor);
    return Html.of(
        new LegacyView(
            new PageLayout(actor),
            report,
            keys.removedIn(report),
            keys.areKeptElsewhere(),
            LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC)));
  }

  @Post("/legacy")
  HttpResponse<?> setMode(@Caller SessionActor actor, @Body Form form) {
    form.requireRenderedFor(actor.tenant());
    legacy.setMode(actor, LegacyMode.parse(form.text("mode")));
    return Done.KEY_MODE_SET.shownAt("/legacy");
  }
}
