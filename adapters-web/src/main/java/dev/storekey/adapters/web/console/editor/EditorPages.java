package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.ErrorPage;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.Page;
import dev.storekey.application.port.PageRequest;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.application.settings.ReadFields;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.application.workspace.FindWorkspaceOfShop;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.QueryValue;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Renders the editor, both in the console and on the page for a login to one shop. */
@Singleton
final class EditorPages {
  private static final int HISTORY_PAGE = 10;
  private static final int THEMES_PAGE = 50;

  private final ReadSettings read;
  private final ReadFields fields;
  private final ListStagedThemes themes;
  private final FindWorkspaceOfShop workspaces;

  /** The editor's query parameters, other than the shop. */
  @Introspected
  record Query(
      @QueryValue @Nullable String theme,
      @QueryValue @Nullable String version,
      @QueryValue @Nullable String cursor,
      @QueryValue @Nullable String themes,
      @QueryValue @Nullable String done) {}

  EditorPages(
      ReadSettings read,
      ReadFields fields,
      ListStagedThemes themes,
      FindWorkspaceOfShop workspaces) {
    this.themes = themes;
    this.workspaces = workspaces;
    this.read = read;
    this.fields = fields;
  }

  HttpResponse<?> show(EditorContext context, Query query) {
    return Problem.shownBy(
        () -> page(context, query),
        problem ->
            inOtherWorkspace(context, Form.EMPTY, problem)
                .orElseGet(() -> Html.of(new ErrorPage(context.layout(), problem))));
  }

  /**
   * The offer to switch, if the problem is that the shop is in another of the viewer's workspaces.
   */
  Optional<MutableHttpResponse<?>> inOtherWorkspace(
      EditorContext context, Form form, Problem problem) {
    return Optional.of(problem)
        .filter(any -> problem.is(Reason.SHOP_NOT_OWNED))
        .flatMap(any -> workspaces.other(context.actor(), context.shop()))
        .map(
            workspace ->
                Html.of(
                    new EditorViews.OtherWorkspace(
                        context, workspace, form.text("text"), form.text("base"))));
  }

  private MutableHttpResponse<?> page(EditorContext context, Query query) {
    SettingsView record = current(context);
    Snapshot head = record.snapshot();
    if (query.version() != null) {
      long number = Parse.version(query.version());
      Snapshot old = at(context, number);
      return Html.of(
          new EditorViews.OldVersion(
              context,
              old,
              DiffLine.between(at(context, Math.max(number - 1, 0)).settings(), old.settings()),
              head.number()));
    }
    String start = startOf(context, head);
    return Html.of(
        new EditorViews.Editor(
            context,
            record,
            start,
            start,
            head.number(),
            history(context, query.cursor()),
            themes(context, query.themes()),
            waiting(context),
            Done.named(query.done()),
            null));
  }

  /**
   * Renders the editor after a form was posted, keeping the user's unsaved text. After a version
   * conflict the form expects the current version, so saving again overwrites the other change.
   */
  MutableHttpResponse<?> showAfterPost(
      EditorContext context, Form form, @Nullable Problem problem) {
    SettingsView record = current(context);
    Snapshot head = record.snapshot();
    boolean edited = form.optional("text") != null;
    boolean conflict = problem != null && problem.is(Reason.VERSION_CONFLICT);
    String start = startOf(context, head);
    return Html.of(
        new EditorViews.Editor(
            context,
            record,
            edited ? form.text("text").replace("\r\n", "\n") : start,
            start,
            edited && !conflict ? form.number("base") : head.number(),
            history(context, null),
            themes(context, null),
            waiting(context),
            null,
            problem));
  }

  /**
   * The shop's field list. The page fetches it after loading, since the cell that supplies it may
   * be slow or down.
   */
  HttpResponse<?> fields(EditorContext context) {
    return Problem.shownBy(
        () -> Html.of(new EditorViews.FieldList(fields.of(context.actor(), context.shop()), null)),
        problem -> Html.of(new EditorViews.FieldList(List.of(), problem)));
  }

  HttpResponse<?> publication(EditorContext context) {
    return Html.of(new EditorViews.Publication(current(context)));
  }

  SettingsView current(EditorContext context) {
    return read.current(context.actor(), context.shop(), context.target());
  }

  Snapshot at(EditorContext context, long number) {
    return read.at(context.actor(), context.shop(), context.target(), number);
  }

  private String startOf(EditorContext context, Snapshot head) {
    Snapshot shown =
        head.isSaved() || context.target().isLive() ? head : current(context.live()).snapshot();
    return JsonLayout.pretty(shown.settings());
  }

  private Page<ListStagedThemes.Staged> themes(EditorContext context, @Nullable String cursor) {
    PageRequest page = new Paging(THEMES_PAGE, cursor).request();
    return ifListed(
        () -> themes.of(context.actor(), context.shop(), page), new Page<>(List.of(), null));
  }

  private List<ListStagedThemes.Staged> waiting(EditorContext context) {
    return context.target().isLive()
        ? ifListed(() -> themes.waiting(context.actor(), context.shop()), List.of())
        : List.of();
  }

  /** A store that was written for 0.1.0 cannot list themes, and the editor must still open. */
  private static <T> T ifListed(Supplier<T> list, T none) {
    try {
      return list.get();
    } catch (Refusal e) {
      if (e.reason() != Reason.NOT_SUPPORTED) {
        throw e;
      }
      return none;
    }
  }

  private Page<Version> history(EditorContext context, @Nullable String cursor) {
    return read.versions(
        context.actor(),
        context.shop(),
        context.target(),
        new Paging(HISTORY_PAGE, cursor).request());
  }
}
