package dev.storekey.cli.command;

import dev.storekey.cli.api.DeployRequest;
import dev.storekey.cli.api.ExpectedVersions;
import dev.storekey.cli.api.Shop;
import dev.storekey.cli.api.StorekeyApi;
import dev.storekey.cli.api.Theme;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which a deploy is asked for and not made, and the wait for the answer. */
final class Approval {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);
  private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(10);

  @Option(
      names = "--request",
      description = "Ask somebody to approve the deploy, and change nothing yet.")
  private boolean request;

  @Option(
      names = "--wait",
      description = "Wait for the answer. The exit code is 6 unless it is deployed.")
  private boolean waits;

  @Option(
      names = "--note",
      paramLabel = "TEXT",
      description = "A note for whoever reviews the request.")
  private @Nullable String note;

  boolean isAskedFor() {
    if (!request && (waits || note != null)) {
      throw Failure.badUsage("--wait and --note go with --request.");
    }
    return request;
  }

  ExitCode ask(
      Invocation invocation, StorekeyApi api, Shop shop, Theme theme, ExpectedVersions expected) {
    DeployRequest asked = api.requestDeploy(shop, theme, Optional.ofNullable(note), expected);
    String line =
        "Asked to deploy theme "
            + theme.id()
            + " to "
            + shop.domain()
            + ". It is reviewed at "
            + asked.url();
    if (!waits || asked.obstacle().isPresent()) {
      return report(invocation, asked, line);
    }
    invocation.note(line);
    invocation.note("Waiting for the answer. The request stays open if you stop.");
    DeployRequest answered = await(invocation, shop, asked);
    return report(
        invocation,
        answered,
        "Approved" + answered.answeredBy() + ", and deployed to " + shop.domain() + ".");
  }

  private static ExitCode report(Invocation invocation, DeployRequest request, String success) {
    if (request.isDeployed() || (request.isOpen() && request.obstacle().isEmpty())) {
      invocation.result(request.reply(), out -> out.line(success));
      return ExitCode.DONE;
    }
    invocation.result(request.reply(), out -> {});
    invocation.note(
        request.obstacle().orElseGet(() -> whyNotDeployed(request))
            + " The live settings have not changed.");
    request
        .reply()
        .text("decisionNote")
        .ifPresent(text -> text.lines().forEach(line -> invocation.note("  " + line)));
    return ExitCode.NOT_APPROVED;
  }

  private static String whyNotDeployed(DeployRequest request) {
    return switch (request.status()) {
      case "outdated" -> "The theme has been saved since the request was made.";
      case "expired" -> "Nobody answered the request in time.";
      case "withdrawn" -> "The request was withdrawn or replaced.";
      default -> "The request was " + request.status() + request.answeredBy() + ".";
    };
  }

  /** It connects afresh each time, since a CI job's token lasts only a quarter of an hour. */
  private static DeployRequest await(Invocation invocation, Shop shop, DeployRequest asked) {
    Time time = invocation.time();
    DeployRequest latest = asked;
    Instant answeredAt = time.now();
    for (Duration pause = FIRST_PAUSE;
        latest.isOpen() && latest.obstacle().isEmpty();
        pause = Collections.min(List.of(pause.plus(FIRST_PAUSE), LONGEST_PAUSE))) {
      time.pass(pause);
      try {
        latest = invocation.access().connect().deployRequest(shop, asked.id());
        answeredAt = time.now();
      } catch (Failure e) {
        if (e.exitCode() != ExitCode.UNAVAILABLE
            || time.now().isAfter(answeredAt.plus(LONGEST_OUTAGE))) {
          throw e.followedBy("The request may still be open: " + asked.url());
        }
      }
    }
    return latest;
  }
}
