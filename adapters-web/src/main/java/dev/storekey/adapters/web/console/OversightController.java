package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Caller;
import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.Paging;
import dev.storekey.adapters.web.http.Problem;
import dev.storekey.adapters.web.http.WebPage;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.audit.ReadAuditTrail;
import dev.storekey.application.legacy.OverseeLegacyKeys;
import dev.storekey.application.port.Page;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.audit.AuditEntry;
import dev.storekey.domain.legacy.LegacyMode;
import dev.storekey.domain.shared.UserId;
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
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages for owners. */
@WebPage
@Controller
final class OversightController {
  private static final int AUDIT_PAGE = 50;

  private final ReadAuditTrail trail;
  private final OverseeLegacyKeys legacy;
  private final ReadAccount account;
  private final InstantSource clock;

  OversightController(
      ReadAuditTrail trail, OverseeLegacyKeys legacy, ReadAccount account, InstantSource clock) {
    this.trail = trail;
    this.legacy = legacy;
    this.account = account;
    this.clock = clock;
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
          Stream<UserId> people =
              events.items().stream().flatMap(entry -> Names.personIn(entry.actorId()));
          return Html.of(
              new Views.Audit(
                  frame,
                  form,
                  events,
                  Names.lookUp(people, actor, account),
                  verify == null ? null : trail.verify(actor, null),
                  null));
        },
        problem ->
            Html.of(
                problem.isAboutInput()
                    ? new Views.Audit(
                        frame,
                        form,
                        new Page<>(List.of(), null),
                        new Names(Map.of()),
                        null,
                        problem)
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
