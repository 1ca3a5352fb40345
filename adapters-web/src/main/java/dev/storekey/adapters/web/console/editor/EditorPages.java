package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Paging;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.Page;
import dev.storekey.application.settings.ReadFields;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Version;
import dev.storekey.domain.shared.Reason;
import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.QueryValue;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders the editor, both in the console and on the page for a login to one shop. */
@Singleton
final class EditorPages {
  private static final int HISTORY_PAGE = 10;

  private final ReadSettings read;
  private final ReadFields fields;

  /** The editor's query parameters, other than the shop. */
  @Introspected
  record Query(
      @QueryValue @Nullable String theme,
      @QueryValue @Nullable String version,
      @QueryValue @Nullable String cursor,
      @QueryValue @Nullable String done) {}

  EditorPages(ReadSettings read, ReadFields fields) {
    this.read = read;
    this.fields = fields;
  }

  HttpResponse<?> show(EditorContext context, Query query) {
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
    return Html.of(
        new EditorViews.Editor(
            context,
            record,
            JsonLayout.pretty(head.settings()),
            head.number(),
            history(context, query.cursor()),
            query.done(),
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
    String text =
        edited ? form.text("text").replace("\r\n", "\n") : JsonLayout.pretty(head.settings());
    return Html.of(
        new EditorViews.Editor(
            context,
            record,
            text,
            edited && !conflict ? form.number("base") : head.number(),
            history(context, null),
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

  private Page<Version> history(EditorContext context, @Nullable String cursor) {
    return read.versions(
        context.actor(),
        context.shop(),
        context.target(),
        new Paging(HISTORY_PAGE, cursor).request());
  }
}
