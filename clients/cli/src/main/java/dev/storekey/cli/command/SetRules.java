package dev.storekey.cli.command;

import dev.storekey.cli.api.ServiceApi;
import dev.storekey.cli.json.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "rules", description = "Show a workspace's rules, or change those that are named.")
final class SetRules extends AdminCommands.OnOneAccount {
  @Option(
      names = "--max-token-days",
      paramLabel = "N",
      description = "How long a token lasts at most, from 1 to 365.")
  private @Nullable Integer days;

  @Option(
      names = "--invites",
      paramLabel = "WHO",
      description = "Who may invite: anyone or owners.")
  private @Nullable String invites;

  @Option(
      names = "--live-changes",
      paramLabel = "HOW",
      description = "How a live shop is changed: direct or approval.")
  private @Nullable String liveChanges;

  @Option(
      names = "--apps",
      paramLabel = "WHICH",
      description = "Which apps may connect: any, approved or none.")
  private @Nullable String apps;

  @Override
  void run(Invocation invocation, ServiceApi api) {
    JsonObject changes = JsonObject.empty();
    changes = days == null ? changes : changes.with("max_token_days", days);
    changes = invites == null ? changes : changes.with("invites", invites);
    changes = liveChanges == null ? changes : changes.with("live_changes", liveChanges);
    changes = apps == null ? changes : changes.with("apps", apps);
    JsonObject rules = api.rules(id, changes);
    invocation.result(
        rules,
        out ->
            out.table(
                List.of(
                    List.of(
                        "max_token_days",
                        rules.wholeNumber("max_token_days").map(String::valueOf).orElse("-")),
                    List.of("invites", rules.text("invites").orElse("-")),
                    List.of("live_changes", rules.text("live_changes").orElse("-")),
                    List.of("apps", rules.text("apps").orElse("-")))));
  }
}
