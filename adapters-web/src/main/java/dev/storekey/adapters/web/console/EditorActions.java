package dev.storekey.adapters.web.console;

import dev.storekey.adapters.web.http.Form;
import dev.storekey.adapters.web.http.Problem;
import dev.storekey.adapters.web.http.SettingsText;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.EditSettings;
import dev.storekey.domain.settings.SettingsJson;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Map;

/** Does what the editor's buttons ask. Whatever would change the live shop is shown first. */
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

  HttpResponse<?> act(Desk desk, Form form) {
    return Problem.shownBy(
        () -> attempt(desk, form),
        // If the editor cannot be drawn either, the text is handed back beside the reason.
        problem ->
            Problem.shownBy(
                () -> pages.again(desk, form, problem),
                worse -> Html.of(new Views.Rescue(desk.frame(), worse, form.text("text")))));
  }

  private MutableHttpResponse<?> attempt(Desk desk, Form form) {
    boolean confirmed = form.text("confirmed").equals("yes");
    return switch (form.text("do")) {
      case "save" -> save(desk, form, confirmed);
      case "restore" -> restore(desk, form, confirmed);
      case "deploy" -> deploy(desk, form, confirmed);
      case "rollback" -> rollBack(desk, form, confirmed);
      case "discard" ->
          done(
              desk,
              "discard",
              () -> edit.delete(desk.actor(), desk.shop(), desk.target(), form.number("base")));
      default -> pages.again(desk, form, null);
    };
  }

  private MutableHttpResponse<?> save(Desk desk, Form form, boolean confirmed) {
    SettingsJson settings = SettingsText.parse("The text", form.text("text"), JsonLayout::compact);
    long base = form.number("base");
    if (desk.target().isLive() && !confirmed) {
      return ask(
          desk,
          "Make this change to the live shop?",
          "Save to live",
          headAt(desk, base),
          settings,
          Map.of("do", "save", "base", form.text("base"), "text", form.text("text")));
    }
    return done(
        desk,
        "save",
        () ->
            edit.save(
                desk.actor(),
                desk.shop(),
                desk.target(),
                new EditSettings.Draft(settings, base, SOURCE)));
  }

  private MutableHttpResponse<?> restore(Desk desk, Form form, boolean confirmed) {
    long number = form.number("version");
    long base = form.number("base");
    if (desk.target().isLive() && !confirmed) {
      Map<String, String> fields =
          Map.of("do", "restore", "base", form.text("base"), "version", form.text("version"));
      return ask(
          desk,
          "Make version " + number + " live again?",
          "Restore to live",
          headAt(desk, base),
          pages.at(desk, number).settings(),
          fields);
    }
    return done(
        desk,
        "restore",
        () -> edit.restore(desk.actor(), desk.shop(), desk.target(), number, base));
  }

  private MutableHttpResponse<?> deploy(Desk desk, Form form, boolean confirmed) {
    Target theme = Target.staged("theme", desk.theme());
    long base = form.number("base");
    if (!confirmed) {
      Snapshot live = pages.current(desk.live()).snapshot();
      Map<String, String> fields =
          Map.of("do", "deploy", "base", form.text("base"), "live", String.valueOf(live.number()));
      return ask(
          desk,
          "Deploy theme " + desk.theme() + " to the live shop?",
          "Deploy to live",
          live,
          headAt(desk, base).settings(),
          fields);
    }
    return done(
        desk.live(),
        "deploy",
        () -> deploys.deploy(desk.actor(), desk.shop(), theme, form.number("live"), base));
  }

  private MutableHttpResponse<?> rollBack(Desk desk, Form form, boolean confirmed) {
    long base = form.number("base");
    if (!confirmed) {
      Snapshot live = headAt(desk.live(), base);
      SettingsJson before = deploys.previewRollback(desk.actor(), desk.shop()).settings();
      return ask(
          desk,
          "Roll the live shop back to before the last deploy?",
          "Roll back",
          live,
          before,
          Map.of("do", "rollback", "base", form.text("base")));
    }
    return done(desk.live(), "rollback", () -> deploys.rollBack(desk.actor(), desk.shop(), base));
  }

  /** A diff against anything but the version that the person saw would mislead them. */
  private Snapshot headAt(Desk desk, long base) {
    Snapshot head = pages.current(desk).snapshot();
    head.requireAt("expectedVersion", base);
    return head;
  }

  private static MutableHttpResponse<?> ask(
      Desk desk,
      String question,
      String button,
      Snapshot live,
      SettingsJson next,
      Map<String, String> fields) {
    return Html.of(
        new EditorViews.Confirmation(
            desk, question, button, DiffLine.between(live.settings(), next), fields));
  }

  private static MutableHttpResponse<?> done(Desk desk, String what, Runnable change) {
    change.run();
    return Html.goTo(desk.link("", "done", what));
  }
}
