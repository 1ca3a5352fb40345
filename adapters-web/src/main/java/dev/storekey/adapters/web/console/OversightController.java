package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.Paging;
import dev.storekey.adapters.web.http.Problem;
import dev.storekey.adapters.web.http.WebPage;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.legacy.OverseeLegacyKeys;
import dev.storekey.application.port.Page;
import dev.storekey.application.session.EndSession;
import dev.storekey.application.session.ListSessions;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.SessionId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A person's sessions, and the pages for owners. */
@WebPage
@Controller
final class OversightController {
  private static final int AUDIT_PAGE = 50;

  private final ListSessions sessions;
  private final EndSession end;
  private final ReadAuditTrail trail;
  private final OverseeLegacyKeys legacy;
  private final InstantSource clock;

  OversightController(
      ListSessions sessions,
      EndSession end,
      ReadAuditTrail trail,
      OverseeLegacyKeys legacy,
      InstantSource clock) {
    this.sessions = sessions;
    this.end = end;
    this.trail = trail;
    this.legacy = legacy;
    this.clock = clock;
  }

  @Get("/sessions")
  HttpResponse<?> sessions(@Caller SessionActor actor, @RequestBean Paging paging) {
    return Html.of(
        new Views.ActiveSessions(
            new Frame(actor), actor.login().session(), sessions.of(actor, paging.request())));
  }

  @Post("/sessions")
  HttpResponse<?> endSession(@Caller SessionActor actor, @Body Form form) {
    end.own(actor, new SessionId(form.text("sid")));
    return Html.goTo("/sessions");
  }

  @Get("/audit")
  HttpResponse<?> audit(
      @Caller SessionActor actor,
      @RequestBean AuditForm form,
      @QueryValue @Nullable String cursor,
      @QueryValue @Nullable String verify) {
    Frame frame = new Frame(actor);
    return Problem.shownBy(
        () -> {
          Page<AuditEntry> events =
              trail.list(actor, form.filter(), new Paging(AUDIT_PAGE, cursor).request());
          return Html.of(
              new Views.Audit(
                  frame, form, events, verify == null ? null : trail.verify(actor, null), null));
        },
        problem ->
            Html.of(
                problem.isAboutInput()
                    ? new Views.Audit(frame, form, new Page<>(List.of(), null), null, problem)
                    : new Views.Trouble(frame, problem)));
  }

  @Get("/legacy")
  HttpResponse<?> legacy(@Caller SessionActor actor) {
    return Html.of(
        new LegacyView(
            new Frame(actor),
            legacy.report(actor),
            LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC)));
  }

  @Post("/legacy")
  HttpResponse<?> setMode(@Caller SessionActor actor, @Body Form form) {
    form.requireDrawnFor(actor.tenant());
    legacy.setMode(actor, LegacyMode.parse(form.text("mode")));
    return Html.goTo("/legacy");
  }
}
