package dev.storekey.bootstrap.doctor;

import dev.storekey.bootstrap.settings.Name;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Text;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import software.amazon.awssdk.core.exception.SdkException;

/** Prints one line for each thing that is tried, as soon as it has been tried. */
final class Report {
  private static final int MAX_LINE = 700;

  private final PrintStream out;
  private int failures;

  Report(PrintStream out) {
    this.out = out;
  }

  /**
   * Runs a trial, which says what it found or throws. True if it passed.
   *
   * @param setting what to look at if it fails, unless the failure names a setting itself
   */
  boolean check(String subject, Name setting, Callable<String> trial) {
    try {
      pass(subject, trial.call());
      return true;
    } catch (Exception e) {
      fail(subject, setting, e);
      return false;
    }
  }

  void pass(String subject, String finding) {
    print("ok", subject, finding);
  }

  void fail(String subject, Name setting, Exception failure) {
    String cause = causeOf(failure).replaceFirst("(?<![.?])$", ".");
    fail(
        subject,
        StartupException.within(failure).isPresent()
                || cause.matches(".*\\b(STOREKEY|SSL|HTTPS?)_[A-Z].*")
            ? cause
            : cause + " Check " + setting.name() + ".");
  }

  void fail(String subject, String cause) {
    failures++;
    print("FAIL", subject, cause);
  }

  /** Something to know or to do, which does not stop the server from working. */
  void note(String subject, String text) {
    print("note", subject, text);
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Prints the last line. True if nothing failed. */
  boolean conclude() {
    out.println(failures == 0 ? "Nothing failed." : failures + " failed.");
    return failures == 0;
  }

  private void print(String verdict, String subject, String text) {
    out.printf(
        "%-4s  %s: %s%n", verdict, subject, Text.clipped(text.replaceAll("\\s+", " "), MAX_LINE));
  }

  private static String causeOf(Exception failure) {
    if (failure instanceof Refusal refusal) {
      Throwable cause = refusal.getCause();
      return cause instanceof SdkException
          ? Text.withoutFullStop(refusal.detailWithoutRetryAdvice())
              + " ("
              + cause.getMessage()
              + ")"
          : refusal.detailWithoutRetryAdvice();
    }
    return StartupException.within(failure).map(Throwable::getMessage).orElseGet(failure::toString);
  }
}
