package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.input.Form;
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
    if (!Confirmation.isGivenIn(form)) {
      return review(context, form, choice);
    }
    deploys.deploy(
        context.actor(),
        context.shop(),
        new DeploySettings.Order(
            context.requireTheme(), choice, VersionField.live(form), VersionField.base(form)));
    return (choice == OnLiveChange.MERGE ? Done.MERGED : Done.DEPLOYED)
        .shownAt(context.live().link());
  }

  MutableHttpResponse<?> update(EditorContext context, Form form, Merge.@Nullable Side winner) {
    updates.update(
        context.actor(),
        context.shop(),
        new UpdateTheme.Order(
            context.requireTheme(), winner, VersionField.live(form), VersionField.base(form)));
    return Done.THEME_UPDATED.shownAt(context.link());
  }

  MutableHttpResponse<?> rollBack(EditorContext context, Form form) {
    NamedVersion expected = VersionField.base(form);
    if (Confirmation.isGivenIn(form)) {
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
            plan));
  }

  private MutableHttpResponse<?> review(EditorContext context, Form form, OnLiveChange choice) {
    CompareTheme.Comparison comparison =
        compare.withLive(
            context.actor(), context.shop(), context.requireTheme(), VersionField.base(form));
    Merge merge = comparison.merge();
    boolean mustChoose =
        switch (choice) {
          case REFUSE -> !merge.undone().isEmpty();
          case MERGE -> !merge.conflicts().isEmpty();
          case REPLACE -> false;
        };
    if (mustChoose) {
      return pages.liveChanges(context, comparison);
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
            /* rollback= */ null));
  }
}
