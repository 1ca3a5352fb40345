package dev.storekey.adapters.web.console.editor;

import dev.storekey.adapters.web.console.page.Done;
import dev.storekey.adapters.web.console.page.Html;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.application.settings.ApproveDeploy;
import dev.storekey.application.settings.CloseRequest;
import dev.storekey.application.settings.CompareTheme;
import dev.storekey.application.settings.ReadDeployRequests;
import dev.storekey.domain.settings.DeployRequest;
import dev.storekey.domain.settings.Note;
import dev.storekey.domain.settings.OnLiveChange;
import dev.storekey.domain.shared.Reason;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Renders the review of a deploy request, and handles its buttons. */
@Singleton
record RequestPages(
    ReadDeployRequests read,
    ApproveDeploy approvals,
    CloseRequest close,
    CompareTheme compare,
    ComparisonPages comparisons) {
  static final String FIELD = "request";

  MutableHttpResponse<?> show(EditorContext context, String id) {
    return render(context, id, "", null);
  }

  MutableHttpResponse<?> answer(EditorContext context, Form form) {
    return Problem.shownBy(
        () -> attempt(context, form),
        problem -> render(context, form.text(FIELD), form.text("note"), inWordsOfAReview(problem)));
  }

  private MutableHttpResponse<?> attempt(EditorContext context, Form form) {
    String id = form.text(FIELD);
    String page = context.live().link("", FIELD, id);
    switch (form.text("do")) {
      case "approve", "approve-replacing" -> {
        approvals.approve(
            context.actor().requireSession(),
            context.shop(),
            id,
            form.text("do").equals("approve") ? OnLiveChange.MERGE : OnLiveChange.REPLACE,
            VersionField.live(form));
        return Done.DEPLOY_APPROVED.shownAt(page);
      }
      case "decline" -> {
        close.decline(
            context.actor().requireSession(), context.shop(), id, Note.orNone(form.text("note")));
        return Done.DEPLOY_DECLINED.shownAt(page);
      }
      case "withdraw" -> {
        close.withdraw(context.actor(), context.shop(), id);
        return Done.DEPLOY_WITHDRAWN.shownAt(page);
      }
      default -> {
        return Html.goTo(page);
      }
    }
  }

  private MutableHttpResponse<?> render(
      EditorContext context, String id, String note, @Nullable Problem problem) {
    ReadDeployRequests.Review review = read.review(context.actor(), context.shop(), id);
    return Html.of(
        new RequestViews.Review(
            context,
            review,
            review.state().isOpen() ? outcomeOf(context, review.state().request()) : null,
            note,
            problem));
  }

  /**
   * The live changes since the theme began are kept, unless the theme has changed the same
   * settings.
   */
  private RequestViews.Outcome outcomeOf(EditorContext context, DeployRequest request) {
    CompareTheme.Comparison comparison =
        compare.withLive(context.actor(), context.shop(), request.theme(), request.staged());
    boolean merges = comparison.merge().conflicts().isEmpty();
    return new RequestViews.Outcome(
        RequestViews.Difference.between(
            comparison.live().settings(), comparison.merge().deployable()),
        comparison.liveName(),
        merges ? ChangedSettings.NONE : comparisons.changedSettings(context, comparison));
  }

  private static Problem inWordsOfAReview(Problem problem) {
    return problem.is(Reason.VERSION_CONFLICT) && !problem.extension("currentVersion").isEmpty()
        ? problem.sayingOnly(
            "Nothing was deployed, since the shop has changed while this page was open. It now shows how things stand.")
        : problem;
  }
}
