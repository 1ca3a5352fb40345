package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.settings.CompareTheme;
import dev.storekey.application.settings.DeploySettings;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.settings.RollBackDeploy;
import dev.storekey.application.settings.UpdateTheme;
import dev.storekey.domain.settings.Merge;
import dev.storekey.domain.settings.NamedVersion;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.settings.Snapshot;
import dev.storekey.domain.settings.Target;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Handles the buttons that deploy a theme, bring one up to date, and roll a deploy back. */
@Singleton
record DeployActions(
    ReadSettings read,
    CompareTheme compare,
    DeploySettings deploys,
    UpdateTheme updates,
    RollBackDeploy rollbacks,
    ComparisonPages pages) {
  MutableHttpResponse<?> deploy(EditorContext context, Form form, OnLiveChange choice) {
    if (!form.isConfirmed()) {
      return review(context, form, choice, null);
    }
    try {
      deploys.deploy(
          context.actor(),
          context.shop(),
          new DeploySettings.Order(
              context.requireTheme(), choice, VersionField.live(form), VersionField.base(form)));
    } catch (Refusal e) {
      Problem moved = liveHasMoved(context, e);
      return review(context, form, choice, moved).status(moved.status());
    }
    return (choice == OnLiveChange.MERGE ? Done.MERGED : Done.DEPLOYED)
        .shownAt(context.live().link());
  }

  MutableHttpResponse<?> update(EditorContext context, Form form, Merge.@Nullable Side winner) {
    try {
      updates.update(
          context.actor(),
          context.shop(),
          new UpdateTheme.Order(
              context.requireTheme(), winner, VersionField.live(form), VersionField.base(form)));
    } catch (Refusal e) {
      Problem moved = liveHasMoved(context, e);
      return pages.liveChanges(context, comparison(context, form), moved).status(moved.status());
    }
    return Done.THEME_UPDATED.shownAt(context.link());
  }

  MutableHttpResponse<?> rollBack(EditorContext context, Form form) {
    NamedVersion expected = VersionField.base(form);
    if (form.isConfirmed()) {
      rollbacks.rollBack(context.actor(), context.shop(), expected);
      return Done.ROLLED_BACK.shownAt(context.live().link());
    }
    Snapshot live = read.current(context.actor(), context.shop(), Target.LIVE, expected).snapshot();
    RollBackDeploy.Plan plan = rollbacks.preview(context.actor(), context.shop());
    plan.requireNotRepeated();
    return Html.of(
        new Confirmation(
            context,
            "Roll the live shop back to before the last deploy?",
            "Roll back",
            live.settings(),
            plan.target().settings(),
            Map.of("do", "rollback", "base", form.text("base")),
            ChangedSettings.NONE,
            plan,
            null));
  }

  /**
   * Throws any other refusal. If it is the theme that has moved, the comparison that follows is
   * refused.
   */
  private static Problem liveHasMoved(EditorContext context, Refusal refusal) {
    if (refusal.reason() != Reason.VERSION_CONFLICT) {
      throw refusal;
    }
    Problem problem = Problem.of(refusal);
    String who =
        problem.extension("updatedBy").isEmpty()
            ? "somebody"
            : context
                .layout()
                .nameOf(problem.extension("updatedBy"), problem.extension("updatedByDisplay"));
    return problem.sayingOnly(
        "Nothing was changed, since "
            + who
            + " changed the live shop while you were reviewing. This is how things stand now.");
  }

  private CompareTheme.Comparison comparison(EditorContext context, Form form) {
    return compare.withLive(
        context.actor(), context.shop(), context.requireTheme(), VersionField.base(form));
  }

  private MutableHttpResponse<?> review(
      EditorContext context, Form form, OnLiveChange choice, @Nullable Problem problem) {
    CompareTheme.Comparison comparison = comparison(context, form);
    Merge merge = comparison.merge();
    boolean mustChoose =
        switch (choice) {
          case REFUSE -> !merge.undone().isEmpty();
          case MERGE -> !merge.conflicts().isEmpty();
          case REPLACE -> false;
        };
    if (mustChoose) {
      return pages.liveChanges(context, comparison, problem);
    }
    boolean merges = choice == OnLiveChange.MERGE;
    return Html.of(
        new Confirmation(
            context,
            "Deploy theme "
                + context.theme()
                + (merges ? ", and keep the live changes?" : " to the live shop?"),
            switch (choice) {
              case REFUSE -> "Deploy to live";
              case MERGE -> "Merge and deploy";
              case REPLACE -> "Replace and deploy";
            },
            comparison.live().settings(),
            merges ? merge.settings() : comparison.staged().settings(),
            Map.of(
                "do",
                form.text("do"),
                "base",
                form.text("base"),
                "live",
                VersionField.of(comparison.liveName())),
            merges ? ChangedSettings.NONE : pages.changedSettings(context, comparison),
            /* rollback= */ null,
            problem));
  }
}
