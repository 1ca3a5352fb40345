package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.SettingsText;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.SettingsJson;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Map;

/**
 * Handles the editor's buttons. Saving, restoring, deploying or rolling back to the live shop first
 * shows a diff for the user to confirm.
 */
@Singleton
record EditorActions(
    EditorPages pages,
    EditSettings edit,
    ReadSettings read,
    DeployActions deploys,
    AskActions asks,
    RequestPages requests) {
  private static final String SOURCE = "console";

  HttpResponse<?> act(EditorContext context, Form form) {
    if (form.optional(RequestPages.FIELD) != null) {
      return pages.orInOtherWorkspace(
          context, form.text(RequestPages.FIELD), () -> requests.answer(context, form));
    }
    return Problem.shownBy(
        () -> attempt(context, form),
        // If the editor fails to render too, show the error with the unsaved text.
        problem ->
            Problem.shownBy(
                () -> pages.showAfterPost(context, form, problem),
                renderProblem ->
                    pages
                        .inOtherWorkspace(context, form, "", renderProblem)
                        .orElseGet(
                            () ->
                                Html.of(
                                    new EditorViews.UnsavedEdit(
                                        context.layout(), renderProblem, form.text("text"))))));
  }

  private MutableHttpResponse<?> attempt(EditorContext context, Form form) {
    return switch (form.text("do")) {
      case "save" -> save(context, form);
      case "restore" -> restore(context, form);
      case "discard" -> discard(context, form);
      case "deploy" -> deploys.deploy(context, form, OnLiveChange.REFUSE);
      case "merge" -> deploys.deploy(context, form, OnLiveChange.MERGE);
      case "replace" -> deploys.deploy(context, form, OnLiveChange.REPLACE);
      case "ask" -> asks.toDeploy(context, form);
      case "ask-to-save" -> asks.toSave(context, form);
      case "ask-to-restore" -> asks.toRestore(context, form);
      case "update" -> deploys.update(context, form, null);
      case "update-keeping-theme" -> deploys.update(context, form, Merge.Side.PROPOSED);
      case "update-keeping-live" -> deploys.update(context, form, Merge.Side.LIVE);
      case "rollback" -> deploys.rollBack(context, form);
      default -> pages.showAfterPost(context, form, null);
    };
  }

  private MutableHttpResponse<?> save(EditorContext context, Form form) {
    SettingsJson settings = SettingsText.parse("The text", form.text("text"), JsonLayout::compact);
    NamedVersion expected = VersionField.base(form);
    if (context.target().isLive() && !form.isConfirmed()) {
      return Html.of(
          new Confirmation(
              context,
              "Make this change to the live shop?",
              "Save to live",
              requireCurrentAt(context, expected),
              settings,
              Map.of("do", "save", "base", form.text("base"), "text", form.text("text"))));
    }
    edit.save(
        context.actor(),
        context.shop(),
        context.target(),
        new EditSettings.Draft(settings, expected, VersionField.start(form), SOURCE));
    return doneBySaving(context).shownAt(context.link());
  }

  private static Done doneBySaving(EditorContext context) {
    if (context.target().isLive()) {
      return Done.SAVED_LIVE;
    }
    return context.deploysDirectly() ? Done.SAVED_STAGED : Done.SAVED_FOR_ANOTHER_TO_DEPLOY;
  }

  private MutableHttpResponse<?> restore(EditorContext context, Form form) {
    long number = form.number("version");
    NamedVersion expected = VersionField.base(form);
    if (context.target().isLive() && !form.isConfirmed()) {
      return Html.of(
          new Confirmation(
              context,
              "Make version " + number + " live again?",
              "Restore to live",
              requireCurrentAt(context, expected),
              read.at(context.actor(), context.shop(), context.target(), number).settings(),
              Map.of("do", "restore", "base", form.text("base"), "version", form.text("version"))));
    }
    edit.restore(context.actor(), context.shop(), context.target(), number, expected);
    return Done.RESTORED.shownAt(context.link());
  }

  private MutableHttpResponse<?> discard(EditorContext context, Form form) {
    edit.delete(context.actor(), context.shop(), context.target(), VersionField.base(form));
    return Done.STAGED_DELETED.shownAt(context.link());
  }

  /** A diff against a version that the user has not seen would mislead them. */
  private SettingsJson requireCurrentAt(EditorContext context, NamedVersion expected) {
    return read.current(context.actor(), context.shop(), context.target(), expected)
        .snapshot()
        .settings();
  }
}
