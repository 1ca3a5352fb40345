package dev.storekey.adapters.web.console.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.console.page.ErrorPage;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.settings.CompareTheme;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.application.settings.ReadFields;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.application.workspace.FindWorkspaceOfShop;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.ShopDomain;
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
record EditorPages(
    ReadSettings read,
    ReadFields fields,
    ListStagedThemes themes,
    FindWorkspaceOfShop workspaces,
    CompareTheme compare,
    RollBackDeploy rollbacks,
    ComparisonPages comparisons,
    ReadDeployRequests requests,
    RequestPages reviews) {
  private static final int HISTORY_PAGE = 10;
  private static final int THEMES_PAGE = 50;
  private static final int REQUESTS_SHOWN = 10;

  /** The editor's query parameters, other than the shop. */
  @Introspected
  record Query(
      @QueryValue @Nullable String theme,
      @QueryValue @Nullable String version,
      @QueryValue @Nullable String since,
      @QueryValue @Nullable String compare,
      @QueryValue @Nullable String cursor,
      @QueryValue @Nullable String themes,
      @QueryValue @Nullable String request) {}

  HttpResponse<?> show(EditorContext context, Query query) {
    return orInOtherWorkspace(
        context, requireNonNullElse(query.request(), ""), () -> page(context, query));
  }

  /**
   * The page, or its refusal. {@code request} is the deploy request to show after a switch of
   * workspace; empty if none.
   */
  HttpResponse<?> orInOtherWorkspace(
      EditorContext context, String request, Supplier<MutableHttpResponse<?>> page) {
    return Problem.shownBy(
        page,
        problem ->
            inOtherWorkspace(context, Form.EMPTY, request, problem)
                .orElseGet(() -> Html.of(new ErrorPage(context.layout(), problem))));
  }

  /**
   * The offer to switch, if the problem is that the shop is in another of the viewer's workspaces.
   */
  Optional<MutableHttpResponse<?>> inOtherWorkspace(
      EditorContext context, Form form, String request, Problem problem) {
    return Optional.of(problem)
        .filter(any -> problem.is(Reason.SHOP_NOT_OWNED))
        .flatMap(any -> workspaces.other(context.actor(), context.shop()))
        .map(
            workspace ->
                Html.of(
                    new EditorViews.OtherWorkspace(
                        context,
                        workspace,
                        form.text("text"),
                        form.text("base"),
                        form.text("start"),
                        request)));
  }

  private MutableHttpResponse<?> page(EditorContext context, Query query) {
    if (query.request() != null) {
      return reviews.show(context, query.request());
    }
    if (query.version() != null) {
      return comparisons.version(context, Parse.version(query.version()));
    }
    if (query.since() != null) {
      return comparisons.since(context, Parse.version(query.since()));
    }
    if (query.compare() != null) {
      return comparisons.liveChanges(context);
    }
    EditorViews.Stored stored = stored(context);
    return Html.of(
        new EditorViews.Editor(
            context,
            stored,
            stored.unedited(),
            history(context, query.cursor()),
            themes(context, query.themes()),
            waiting(context),
            null,
            null));
  }

  /**
   * Renders the editor after a form was posted, keeping the user's unsaved text. After a version
   * conflict the form expects the current version, so saving again overwrites the other change.
   */
  MutableHttpResponse<?> showAfterPost(
      EditorContext context, Form form, @Nullable Problem problem) {
    EditorViews.Stored stored = stored(context);
    EditorViews.Edit edit = stored.unedited();
    EditorViews.Conflict conflict = null;
    if (form.optional("text") != null) {
      edit =
          new EditorViews.Edit(
              form.text("text").replace("\r\n", "\n"),
              VersionField.base(form),
              VersionField.start(form));
      if (problem != null && problem.is(Reason.VERSION_CONFLICT)) {
        conflict = conflictOf(context, edit);
        // Text from before a reset has none of the live changes that were made after it.
        NamedVersion start =
            conflict.restarted() && !context.target().isLive()
                ? NamedVersion.numbered(0L)
                : edit.start();
        edit = new EditorViews.Edit(edit.text(), stored.record().name(), start);
      }
    }
    return Html.of(
        new EditorViews.Editor(
            context,
            stored,
            edit,
            history(context, null),
            themes(context, null),
            waiting(context),
            problem,
            conflict));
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

  private SettingsView current(EditorContext context) {
    return read.current(context.actor(), context.shop(), context.target());
  }

  private EditorViews.Stored stored(EditorContext context) {
    SettingsView record = current(context);
    Snapshot head = record.snapshot();
    if (context.target().isLive()) {
      return new EditorViews.Stored(
          record,
          unedited(head, record, NamedVersion.NONE),
          /* behindLive= */ false,
          rollbacks.isWorthOffering(context.actor(), context.shop()));
    }
    if (!head.isSaved()) {
      SettingsView live = current(context.live());
      return new EditorViews.Stored(
          record,
          unedited(live.snapshot(), record, live.name()),
          /* behindLive= */ false,
          /* offersRollback= */ false);
    }
    CompareTheme.Comparison comparison =
        compare.withLive(context.actor(), context.shop(), context.target(), head);
    return new EditorViews.Stored(
        record,
        unedited(head, record, comparison.start()),
        !comparison.merge().undone().isEmpty(),
        /* offersRollback= */ false);
  }

  private static EditorViews.Edit unedited(
      Snapshot shown, SettingsView record, NamedVersion start) {
    return new EditorViews.Edit(JsonLayout.pretty(shown.settings()), record.name(), start);
  }

  private EditorViews.Conflict conflictOf(EditorContext context, EditorViews.Edit edit) {
    boolean restarted =
        !read.has(context.actor(), context.shop(), context.target(), edit.base())
            || (edit.start().number() != null
                && !read.has(context.actor(), context.shop(), Target.LIVE, edit.start()));
    return new EditorViews.Conflict(
        restarted ? 0 : requireNonNull(edit.base().number()), restarted);
  }

  private Page<ListStagedThemes.Staged> themes(EditorContext context, @Nullable String cursor) {
    return new Paging(THEMES_PAGE, cursor)
        .read(next -> themes.of(context.actor(), context.shop(), next));
  }

  private EditorViews.Waiting waiting(EditorContext context) {
    Actor actor = context.actor();
    ShopDomain shop = context.shop();
    if (!context.target().isLive()) {
      return new EditorViews.Waiting(
          new Page<>(requests.openFor(actor, shop, context.target()).stream().toList(), null),
          List.of());
    }
    return new EditorViews.Waiting(
        requests.open(actor, shop, PageRequest.first(REQUESTS_SHOWN)),
        themes.waiting(actor, shop).stream()
            .filter(staged -> requests.openFor(actor, shop, new Target(staged.theme())).isEmpty())
            .toList());
  }

  private Page<Version> history(EditorContext context, @Nullable String cursor) {
    return new Paging(HISTORY_PAGE, cursor)
        .read(next -> read.versions(context.actor(), context.shop(), context.target(), next));
  }
}
