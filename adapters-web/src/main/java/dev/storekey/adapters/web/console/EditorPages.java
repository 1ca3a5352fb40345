package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.Given;
import dev.storekey.adapters.web.http.Paging;
import dev.storekey.adapters.web.http.Problem;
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

/** Draws the editor, for the console and for the one-shop page alike. */
@Singleton
final class EditorPages {
  private static final int HISTORY_PAGE = 10;

  private final ReadSettings read;
  private final ReadFields fields;

  /** What the editor's address may say beside which record. */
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

  HttpResponse<?> show(Desk desk, Query query) {
    SettingsView record = current(desk);
    Snapshot head = record.snapshot();
    if (query.version() != null) {
      long number = Given.version(query.version());
      Snapshot old = at(desk, number);
      return Html.of(
          new EditorViews.OldVersion(
              desk,
              old,
              DiffLine.between(at(desk, Math.max(number - 1, 0)).settings(), old.settings()),
              head.number()));
    }
    return Html.of(
        new EditorViews.Editor(
            desk,
            record,
            JsonLayout.pretty(head.settings()),
            head.number(),
            history(desk, query.cursor()),
            query.done(),
            null));
  }

  /** The editor again, with the person's own text in it. After a conflict, saving goes on top. */
  MutableHttpResponse<?> again(Desk desk, Form form, @Nullable Problem problem) {
    SettingsView record = current(desk);
    Snapshot head = record.snapshot();
    boolean edited = form.optional("text") != null;
    boolean conflict = problem != null && problem.is(Reason.VERSION_CONFLICT);
    String text =
        edited ? form.text("text").replace("\r\n", "\n") : JsonLayout.pretty(head.settings());
    return Html.of(
        new EditorViews.Editor(
            desk,
            record,
            text,
            edited && !conflict ? form.number("base") : head.number(),
            history(desk, null),
            null,
            problem));
  }

  /** Fetched by the page once it is up, since a cell may be slow or down. */
  HttpResponse<?> fields(Desk desk) {
    return Problem.shownBy(
        () -> Html.of(new Views.FieldList(fields.of(desk.actor(), desk.shop()), null)),
        problem -> Html.of(new Views.FieldList(List.of(), problem)));
  }

  HttpResponse<?> publication(Desk desk) {
    return Html.of(new Views.Publication(current(desk)));
  }

  SettingsView current(Desk desk) {
    return read.current(desk.actor(), desk.shop(), desk.target());
  }

  Snapshot at(Desk desk, long number) {
    return read.at(desk.actor(), desk.shop(), desk.target(), number);
  }

  private Page<Version> history(Desk desk, @Nullable String cursor) {
    return read.versions(
        desk.actor(), desk.shop(), desk.target(), new Paging(HISTORY_PAGE, cursor).request());
  }
}
