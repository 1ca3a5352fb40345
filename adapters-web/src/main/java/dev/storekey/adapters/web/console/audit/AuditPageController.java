package dev.storekey.adapters.web.console.audit;

import dev.storekey.adapters.web.console.page.ActorNames;
import dev.storekey.adapters.web.console.page.ErrorPage;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.adapters.web.platform.AccountExport;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.archive.ExportAccount;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.port.Page;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.shared.UserId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where an owner reads and verifies the audit trail, and exports the account. */
@WebPage
@Controller
final class AuditPageController {
  private static final int AUDIT_PAGE = 50;

  private final ReadAuditTrail trail;

  private final ReadAccount account;
  private final ExportAccount export;

  AuditPageController(ReadAuditTrail trail, ReadAccount account, ExportAccount export) {
    this.export = export;
    this.trail = trail;

    this.account = account;
  }

  @Get("/audit")
  HttpResponse<?> audit(
      @Caller SessionActor actor,
      @RequestBean AuditForm form,
      @QueryValue @Nullable String cursor,
      @QueryValue @Nullable String verify) {
    PageLayout layout = new PageLayout(actor);

    return Problem.shownBy(
        () -> {
          Page<AuditEntry> events =
              trail.list(actor, form.filter(), new Paging(AUDIT_PAGE, cursor).request());
          Stream<UserId> people =
              events.items().stream().flatMap(entry -> ActorNames.personIn(entry.actorId()));
          return Html.of(
              new AuditView(
                  layout,
                  form,
                  events,
                  ActorNames.lookUp(people, actor, account),
                  verify == null ? null : trail.verify(actor, null),
                  null));
        },
        problem ->
            Html.of(
                problem.isAboutInput()
                    ? new AuditView(
                        layout,
                        form,
                        new Page<>(List.of(), null),
                        new ActorNames(Map.of()),
                        null,
                        problem)
                    : new ErrorPage(layout, problem)));
  }

  /** A POST, since an export is recorded in the trail. */
  @Post("/export")
  HttpResponse<InputStream> export(@Caller SessionActor actor, @Body Form form) {
    form.requireRenderedFor(actor.tenant());
    return AccountExport.of(export.of(actor));
  }
}
