package dev.storekey.cli.command;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.json.JsonObject;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "whoami", description = "Show whose credential this is, and what it may do.")
final class WhoAmI implements Action {
  @Override
  public ExitCode run(Invocation invocation) {
    JsonObject me = invocation.connect().me();
    invocation.result(
        me,
        out ->
            out.table(
                List.of(
                    List.of("Actor", me.text("actor_id").orElse("-")),
                    List.of("Name", me.text("actor_display").orElse("-")),
                    List.of("Account", me.text("account_id").orElse("-")),
                    List.of("Scopes", listed(me.texts("scopes"))),
                    List.of("Shops", listed(me.texts("shops"))),
                    List.of("Expires", me.text("expires_at").orElse("-")))));
    return ExitCode.DONE;
  }

  private static String listed(List<String> names) {
    return names.isEmpty() ? "-" : String.join(" ", names);
  }
}
