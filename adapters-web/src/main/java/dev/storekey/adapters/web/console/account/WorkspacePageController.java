package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.ErrorPage;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.http.browser.WebPage;
import dev.storekey.adapters.web.http.gate.Caller;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.adapters.web.platform.AccountExport;
import dev.storekey.application.account.ReadAccount;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.dump.ExportAccount;
import dev.storekey.application.tenant.Administrator;
import dev.storekey.application.workspace.RenameWorkspace;
import dev.storekey.application.workspace.ResetWorkspace;
import dev.storekey.domain.access.SessionActor;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Where an owner names, exports and resets their workspace. */
@WebPage
@Controller
record WorkspacePageController(
    ReadAccount account,
    AuthenticatePerson people,
    RenameWorkspace rename,
    ResetWorkspace reset,
    ExportAccount export) {
  private static final String PATH = "/workspace";

  @Get(PATH)
  HttpResponse<?> page(@Caller SessionActor actor) {
    return page(actor, null, null);
  }

  @Post(PATH + "/name")
  HttpResponse<?> rename(@Caller SessionActor actor, @Body Form form) {
    return Problem.shownBy(
        () -> {
          form.requireRenderedFor(actor.tenant());
          rename.to(Administrator.of(people.in(actor)), form.text("name"));
          return Done.WORKSPACE_RENAMED.shownAt(PATH);
        },
        problem -> refused(actor, form.text("name"), problem));
  }

  @Post(PATH + "/reset")
  HttpResponse<?> reset(@Caller SessionActor actor, @Body Form form) {
    return Problem.shownBy(
        () -> {
          form.requireRenderedFor(actor.tenant());
          reset.reset(people.in(actor), form.text("typed"));
          return Done.WORKSPACE_RESET.shownAt(PATH);
        },
        problem -> refused(actor, null, problem));
  }

  /** A POST, since an export is recorded in the trail. */
  @Post("/export")
  HttpResponse<InputStream> export(@Caller SessionActor actor, @Body Form form) {
    form.requireRenderedFor(actor.tenant());
    return AccountExport.of(actor.tenant().accountId(), export.of(actor));
  }

  private MutableHttpResponse<?> refused(
      SessionActor actor, @Nullable String typedName, Problem problem) {
    return problem.isAboutInput()
        ? page(actor, typedName, problem)
        : Html.of(new ErrorPage(new PageLayout(actor), problem));
  }

  private MutableHttpResponse<?> page(
      SessionActor actor, @Nullable String typedName, @Nullable Problem problem) {
    String stored = account.asOwner(actor).name();
    return Html.of(
        new WorkspaceView(new PageLayout(actor), typedName == null ? stored : typedName, problem));
  }
}
