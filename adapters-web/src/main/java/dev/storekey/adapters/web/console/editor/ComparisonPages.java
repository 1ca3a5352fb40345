package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.settings.CompareTheme;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.SettingsView;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Version;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders the pages that compare: versions with each other, and a theme with the live shop. */
@Singleton
record ComparisonPages(ReadSettings read, CompareTheme compare) {
  private static final int MAX_VERSIONS = 20;

  MutableHttpResponse<?> version(EditorContext context, long number) {
    NamedVersion head = current(context).name();
    Snapshot old = at(context, number);
    return Html.of(
        new EditorViews.OldVersion(
            context,
            old,
            DiffLine.between(at(context, Math.max(number - 1, 0)).settings(), old.settings()),
            head));
  }

  /** Everything that was saved after this version. */
  MutableHttpResponse<?> since(EditorContext context, long number) {
    Snapshot head = current(context).snapshot();
    List<Version> versions =
        read
            .versions(
                context.actor(), context.shop(), context.target(), PageRequest.first(MAX_VERSIONS))
            .items()
            .stream()
            .filter(each -> each.number() > number && each.number() <= head.number())
            .toList();
    return Html.of(
        new EditorViews.ChangesSince(
            context,
            number,
            versions,
            head.number() - number - versions.size(),
            DiffLine.between(at(context, number).settings(), head.settings())));
  }

  MutableHttpResponse<?> liveChanges(EditorContext context) {
    return liveChanges(
        context,
        compare.withLive(
            context.actor(), context.shop(), context.requireTheme(), NamedVersion.NONE),
        null);
  }

  MutableHttpResponse<?> liveChanges(
      EditorContext context, CompareTheme.Comparison comparison, @Nullable Problem problem) {
    return Html.of(
        new EditorViews.LiveChanges(
            context,
            changedSettings(context, comparison),
            comparison.liveName(),
            comparison.stagedName(),
            problem));
  }

  ChangedSettings changedSettings(EditorContext context, CompareTheme.Comparison comparison) {
    return ChangedSettings.of(
        comparison,
        paths -> compare.lastChanges(context.actor(), context.shop(), comparison.live(), paths));
  }

  private SettingsView current(EditorContext context) {
    return read.current(context.actor(), context.shop(), context.target());
  }

  private Snapshot at(EditorContext context, long number) {
    return read.at(context.actor(), context.shop(), context.target(), number);
  }
}
