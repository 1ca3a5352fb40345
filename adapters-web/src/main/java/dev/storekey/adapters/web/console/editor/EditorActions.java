package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.SettingsText;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Map;

/**
 * Handles the editor's buttons. Saving, restoring, deploying or rolling back to the live shop first
 * shows a diff for the user to confirm.
 */
@Singleton
final class EditorActions {
  private static final String SOURCE = "console";

  private final EditorPages pages;
  private final EditSettings edit;
  private final DeploySettings deploys;

  EditorActions(EditorPages pages, EditSettings edit, DeploySettings deploys) {
    this.pages = pages;
    this.edit = edit;
    this.deploys = deploys;
  }

  HttpResponse<?> act(EditorContext context, Form form) {
    return Problem.shownBy(
        () -> attempt(context, form),
        // If the editor fails to render too, show the error with the unsaved text.
        problem ->
            Problem.shownBy(
                () -> pages.showAfterPost(context, form, problem),
                renderProblem ->
                    pages
                        .inOtherWorkspace(context, form, renderProblem)
                        .orElseGet(
                            () ->
                                Html.of(
                                    new EditorViews.UnsavedEdit(
                                        context.layout(), renderProblem, form.text("text"))))));
  }

  private MutableHttpResponse<?> attempt(EditorContext context, Form form) {
    boolean confirmed = form.text("confirmed").equals("yes");
    return switch (form.text("do")) {
      case "save" -> save(context, form, confirmed);
      case "restore" -> restore(context, form, confirmed);
      case "deploy" -> deploy(context, form, confirmed);
      case "rollback" -> rollBack(context, form, confirmed);
      case "discard" ->
          applyAndRedirect(
              context,
              Done.STAGED_DELETED,
              () ->
                  edit.delete(
                      context.actor(), context.shop(), context.target(), form.number("base")));
      default -> pages.showAfterPost(context, form, null);
    };
  }

  private MutableHttpResponse<?> save(EditorContext context, Form form, boolean confirmed) {
    SettingsJson settings = SettingsText.parse("The text", form.text("text"), JsonLayout::compact);
    long base = form.number("base");
    if (context.target().isLive() && !confirmed) {
      return confirmationPage(
          context,
          "Make this change to the live shop?",
          "Save to live",
          requireCurrentAt(context, base),
          settings,
          Map.of("do", "save", "base", form.text("base"), "text", form.text("text")));
    }
    return applyAndRedirect(
        context,
        doneBySaving(context),
        () ->
            edit.save(
                context.actor(),
                context.shop(),
                context.target(),
                new EditSettings.Draft(settings, base, SOURCE)));
  }

  private static Done doneBySaving(EditorContext context) {
    if (context.target().isLive()) {
      return Done.SAVED_LIVE;
    }
    return context.mayDeploy() ? Done.SAVED_STAGED : Done.SAVED_FOR_ANOTHER_TO_DEPLOY;
  }

  private MutableHttpResponse<?> restore(EditorContext context, Form form, boolean confirmed) {
    long number = form.number("version");
    long base = form.number("base");
    if (context.target().isLive() && !confirmed) {
      Map<String, String> fields =
          Map.of("do", "restore", "base", form.text("base"), "version", form.text("version"));
      return confirmationPage(
          context,
          "Make version " + number + " live again?",
          "Restore to live",
          requireCurrentAt(context, base),
          pages.at(context, number).settings(),
          fields);
    }
    return applyAndRedirect(
        context,
        Done.RESTORED,
        () -> edit.restore(context.actor(), context.shop(), context.target(), number, base));
  }

  private MutableHttpResponse<?> deploy(EditorContext context, Form form, boolean confirmed) {
    Target theme = Target.staged("theme", context.theme());
    long base = form.number("base");
    if (!confirmed) {
      Snapshot live = pages.current(context.live()).snapshot();
      Map<String, String> fields =
          Map.of("do", "deploy", "base", form.text("base"), "live", String.valueOf(live.number()));
      return confirmationPage(
          context,
          "Deploy theme " + context.theme() + " to the live shop?",
          "Deploy to live",
          live,
          requireCurrentAt(context, base).settings(),
          fields);
    }
    return applyAndRedirect(
        context.live(),
        Done.DEPLOYED,
        () -> deploys.deploy(context.actor(), context.shop(), theme, form.number("live"), base));
  }

  private MutableHttpResponse<?> rollBack(EditorContext context, Form form, boolean confirmed) {
    long base = form.number("base");
    if (!confirmed) {
      Snapshot live = requireCurrentAt(context.live(), base);
      SettingsJson before = deploys.previewRollback(context.actor(), context.shop()).settings();
      return confirmationPage(
          context,
          "Roll the live shop back to before the last deploy?",
          "Roll back",
          live,
          before,
          Map.of("do", "rollback", "base", form.text("base")));
    }
    return applyAndRedirect(
        context.live(),
        Done.ROLLED_BACK,
        () -> deploys.rollBack(context.actor(), context.shop(), base));
  }

  /**
   * Reads the current version, and refuses with a conflict unless it is still {@code base}. A diff
   * against a version that the user has not seen would mislead them.
   */
  private Snapshot requireCurrentAt(EditorContext context, long base) {
    Snapshot head = pages.current(context).snapshot();
    head.requireAt("expectedVersion", base);
    return head;
  }

  private static MutableHttpResponse<?> confirmationPage(
      EditorContext context,
      String question,
      String button,
      Snapshot live,
      SettingsJson next,
      Map<String, String> fields) {
    return Html.of(
        new EditorViews.Confirmation(
            context,
            question,
            button,
            Removals.between(live.settings(), next),
            DiffLine.between(live.settings(), next),
            fields));
  }

  private static MutableHttpResponse<?> applyAndRedirect(
      EditorContext context, Done done, Runnable change) {
    change.run();
    return done.shownAt(context.link());
  }
}
