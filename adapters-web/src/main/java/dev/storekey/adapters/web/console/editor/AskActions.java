package dev.storekey.adapters.web.console.editor;

import static java.util.stream.Collectors.toMap;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.SettingsText;
import dev.storekey.application.settings.CompareTheme;
import dev.storekey.application.settings.ProposeLiveChange;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.RequestDeploy;
import dev.storekey.application.settings.RequestState;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Target;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Handles the buttons that ask for approval. Each first shows what would be asked for. */
@Singleton
record AskActions(
    ReadSettings read,
    CompareTheme compare,
    RequestDeploy requests,
    ProposeLiveChange proposals,
    ComparisonPages pages) {
  MutableHttpResponse<?> toDeploy(EditorContext context, Form form) {
    if (form.isConfirmed()) {
      return asked(
          context,
          requests.request(
              context.actor(),
              context.shop(),
              new RequestDeploy.Order(
                  context.requireTheme(), VersionField.base(form), noteIn(form))));
    }
    CompareTheme.Comparison comparison =
        compare.withLive(
            context.actor(), context.shop(), context.requireTheme(), VersionField.base(form));
    return comparison.merge().conflicts().isEmpty()
        ? question(
            context,
            "Ask to deploy theme " + context.theme() + "?",
            comparison.live().settings(),
            comparison.merge().settings(),
            form)
        : pages.liveChanges(context, comparison, null);
  }

  MutableHttpResponse<?> toSave(EditorContext context, Form form) {
    return toMakeLive(
        context,
        form,
        "Ask to make this change to the live shop?",
        SettingsText.parse("The text", form.text("text"), JsonLayout::compact));
  }

  MutableHttpResponse<?> toRestore(EditorContext context, Form form) {
    long number = form.number("version");
    return toMakeLive(
        context,
        form,
        "Ask to make version " + number + " live again?",
        read.at(context.actor(), context.shop(), Target.LIVE, number).settings());
  }

  private MutableHttpResponse<?> toMakeLive(
      EditorContext context, Form form, String question, SettingsJson settings) {
    NamedVersion live = VersionField.base(form);
    return form.isConfirmed()
        ? asked(
            context,
            proposals.propose(context.actor(), context.shop(), settings, live, noteIn(form)))
        : question(
            context,
            question,
            read.current(context.actor(), context.shop(), Target.LIVE, live).snapshot().settings(),
            settings,
            form);
  }

  private static MutableHttpResponse<?> question(
      EditorContext context, String question, SettingsJson live, SettingsJson next, Form form) {
    Map<String, String> fields =
        Stream.of("do", "base", "text", "version")
            .filter(name -> form.optional(name) != null)
            .collect(toMap(name -> name, form::text));
    return Html.of(
        new RequestViews.AskForApproval(
            context, question, RequestViews.Difference.between(live, next), fields));
  }

  private static MutableHttpResponse<?> asked(EditorContext context, RequestState made) {
    return Done.DEPLOY_REQUESTED.shownAt(context.linkTo(made.request()));
  }

  private static @Nullable Note noteIn(Form form) {
    return Note.orNone(form.text("note"));
  }
}
