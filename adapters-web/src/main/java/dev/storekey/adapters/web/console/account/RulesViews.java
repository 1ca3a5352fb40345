package dev.storekey.adapters.web.console.account;

import dev.storekey.adapters.web.console.page.PageLayout;
import dev.storekey.adapters.web.console.team.FormVersion;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.rules.PreviewRules;
import dev.storekey.domain.access.WorkspaceRules;
import org.jspecify.annotations.Nullable;

/** The views of a workspace's rules. */
public final class RulesViews {
  private RulesViews() {}

  /** The fields of the form, as they are stored or were typed. */
  public record RulesForm(String maxTokenDays, String invites, String liveChanges, String apps) {
    static RulesForm of(WorkspaceRules rules) {
      return new RulesForm(
          String.valueOf(rules.maxTokenDays()),
          rules.invites().code(),
          rules.liveChanges().code(),
          rules.apps().mode().code());
    }

    static RulesForm typedIn(Form form) {
      return new RulesForm(
          form.text("max_token_days"),
          form.text("invites"),
          form.text("live_changes"),
          form.text("apps"));
    }
  }

  public record Rules(
      PageLayout layout, RulesForm form, FormVersion opened, @Nullable Problem problem) {}

  /** Asks before stricter rules are saved. */
  public record RulesImpact(
      PageLayout layout, RulesForm form, FormVersion opened, PreviewRules.Impact impact) {}
}
