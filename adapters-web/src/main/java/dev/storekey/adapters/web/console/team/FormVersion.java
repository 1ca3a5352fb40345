package dev.storekey.adapters.web.console.team;

import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.problem.Problem;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;

/**
 * What a form's subject was when the form was opened. The form sends it back, so that it is refused
 * if somebody has changed that meanwhile.
 */
public record FormVersion(String version, String summary) {
  /** For a form that makes something new. */
  public static final FormVersion NOTHING = new FormVersion("", "");

  public static FormVersion of(Precondition.Versioned subject) {
    return new FormVersion(subject.version(), subject.summary());
  }

  public static FormVersion typedIn(Form form) {
    return new FormVersion(form.text("version"), form.text("was"));
  }

  /** Whether the form is to be shown afresh, since what was typed rests on an older version. */
  public static boolean isStale(Problem problem) {
    return problem.is(Reason.PRECONDITION_FAILED);
  }

  /** The problem, with what the form's subject used to be if that is why it was refused. */
  public static Problem explain(Problem problem, Form form) {
    String was = form.optional("was");
    return isStale(problem) && was != null
        ? problem.saying(problem.detail() + " It was: " + was + ".")
        : problem;
  }
}
