package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.domain.settings.SettingsJson;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks the user to confirm a change to the live shop. Confirming posts {@code fields} again,
 * together with {@code confirmed=yes}.
 *
 * @param undone the live changes that a deploy would undo
 * @param rollback set if the change is a rollback
 * @param problem why it is being asked again, if it is
 */
public record Confirmation(
    EditorContext context,
    String question,
    String button,
    SettingsJson live,
    SettingsJson next,
    Map<String, String> fields,
    ChangedSettings undone,
    RollBackDeploy.@Nullable Plan rollback,
    @Nullable Problem problem) {

  Confirmation(
      EditorContext context,
      String question,
      String button,
      SettingsJson live,
      SettingsJson next,
      Map<String, String> fields) {
    this(context, question, button, live, next, fields, ChangedSettings.NONE, null, null);
  }

  public Removals removals() {
    return Removals.between(live, next);
  }

  public List<DiffLine> diff() {
    return DiffLine.between(live, next);
  }
}
