package dev.storekey.adapters.web.console.audit;

import dev.storekey.adapters.web.audit.Export;
import dev.storekey.adapters.web.console.page.ErrorPage;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.port.paging.Page;
import dev.storekey.domain.access.SessionActor;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where an owner reads and verifies the audit trail. */
@WebPage
@Controller
record AuditPageController(ReadAuditTrail trail) {
  private static final int AUDIT_PAGE = 50;

  @Get("/audit")
  HttpResponse<?> audit(
      @Caller SessionActor actor,
      @RequestBean AuditForm form,
      @QueryValue @Nullable String cursor,
      @QueryValue @Nullable String verify,
      @QueryValue(defaultValue = "") String head) {
    String earlier = head.strip().toLowerCase(Locale.ROOT);
    PageLayout layout = new PageLayout(actor);
    return Problem.shownBy(
        () ->
            Html.of(
                new AuditView(
                    layout,
                    form,
                    new Paging(AUDIT_PAGE, cursor)
                        .read(
                            next ->
                                trail
                                    .list(actor, form.filter(), next)
                                    .map(
                                        entry ->
                                            EventRow.of(
                                                entry,
                                                trail.namesMissingFrom(actor, entry),
                                                trail.holderIn(actor, entry)))),
                    earlier,
                    verify == null ? null : trail.verify(actor, earlier.isEmpty() ? null : earlier),
                    null)),
        problem ->
            Html.of(
                problem.isAboutInput()
                    ? new AuditView(
                        layout, form, new Page<>(List.of(), null), earlier, null, problem)
                    : new ErrorPage(layout, problem)));
  }

  @Get(value = "/audit/export", produces = MediaType.ALL)
  HttpResponse<InputStream> export(
      @Caller SessionActor actor,
      @RequestBean AuditForm form,
      @QueryValue(defaultValue = "") String account,
      @QueryValue(defaultValue = "jsonl") String format) {
    Form.requireRenderedFor(account, actor.tenant());
    return Export.parse(format)
        .reply(actor.tenant().accountId(), trail.export(actor, form.filter()));
  }
}
