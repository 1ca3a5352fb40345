package dev.storekey.cli.command;

import dev.storekey.cli.api.ServiceApi;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.file.AtomicFile;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import dev.storekey.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "admin",
    description = "Run the platform's workspaces, with the key in STOREKEY_SERVICE_KEY.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      AdminCommands.ListAccounts.class,
      AdminCommands.Show.class,
      AdminCommands.Rename.class,
      AdminCommands.Limits.class,
      SetRules.class,
      TeamCommands.People.class,
      TeamCommands.RemovePerson.class,
      TeamCommands.Invites.class,
      TeamCommands.Roles.class,
      TeamCommands.PutRole.class,
      TeamCommands.DeleteRole.class,
      AdminCommands.Suspend.class,
      AdminCommands.Resume.class,
      AdminCommands.Export.class,
      AdminCommands.Delete.class,
      ImportPlatform.class,
      ShowHelp.class
    })
final class AdminCommands {
  @Command(name = "accounts", description = "List the workspaces, or search them.")
  static final class ListAccounts implements Action {
    @Parameters(
        arity = "0..1",
        paramLabel = "QUERY",
        description = "The start of an id or a name, or a shop's whole domain.")
    private String query = "";

    @Override
    public ExitCode run(Invocation invocation) {
      return new Listing(
              "accounts",
              List.of(),
              Listing.fields("account_id", "status", "cell_id", "system_account_id", "name"))
          .print(
              invocation,
              invocation.access().connectAsService().accounts(query),
              "No workspace matches.");
    }
  }

  abstract static class OnOneAccount implements Action {
    @Parameters(index = "0", paramLabel = "ACCOUNT", description = "The workspace's id.")
    String id = "";

    @Override
    public ExitCode run(Invocation invocation) {
      if (id.isBlank()) {
        throw Failure.badUsage("ACCOUNT is empty. Give a workspace's id.");
      }
      run(invocation, invocation.access().connectAsService());
      return ExitCode.DONE;
    }

    abstract void run(Invocation invocation, ServiceApi api);
  }

  @Command(name = "show", description = "Describe a workspace, with its members and shops.")
  static final class Show extends OnOneAccount {
    @Override
    void run(Invocation invocation, ServiceApi api) {
      JsonObject account = api.account(id);
      List<JsonObject> members = api.listOf(id, "members");
      List<JsonObject> shops = api.listOf(id, "shops");
      invocation.result(
          account.with("members", new Json.Array(members)).with("shops", new Json.Array(shops)),
          out -> {
            out.table(
                account.members().keySet().stream()
                    .map(name -> List.of(name, account.text(name).orElse("-")))
                    .toList());
            out.lines(List.of("", "Members: " + members.size()));
            out.table(rows(members, "email", "role", "status", "sub", "expires_at"));
            out.lines(List.of("", "Shops: " + shops.size()));
            out.table(rows(shops, "domain", "name"));
          });
    }
  }

  @Command(name = "rename", description = "Set the name that a workspace's people see.")
  static final class Rename extends OnOneAccount {
    @Parameters(index = "1", paramLabel = "NAME", description = "The new name.")
    private String name = "";

    @Override
    void run(Invocation invocation, ServiceApi api) {
      JsonObject account = api.set(id, "name", name);
      invocation.result(
          account, out -> out.line(id + " is named " + account.text("name").orElse(name) + "."));
    }
  }

  @Command(
      name = "limits",
      description = "Show how much history a workspace has, or set how much it may have.")
  static final class Limits extends OnOneAccount {
    private static final int MIB = 1024 * 1024;

    @Option(names = "--history-mib", paramLabel = "N", description = "The new limit, in MiB.")
    private @Nullable Integer mebibytes;

    @Override
    void run(Invocation invocation, ServiceApi api) {
      JsonObject limits =
          mebibytes == null ? api.limits(id) : api.setHistoryLimit(id, (long) mebibytes * MIB);
      invocation.result(
          limits,
          out ->
              out.line(
                  "The history of %s takes %d of %d MiB."
                      .formatted(
                          id,
                          limits.wholeNumber("history_bytes_used").orElse(0L) / MIB,
                          limits.wholeNumber("history_bytes").orElse(0L) / MIB)));
    }
  }

  @Command(name = "suspend", description = "Stop every login, token and key of a workspace.")
  static final class Suspend extends OnOneAccount {
    @Override
    void run(Invocation invocation, ServiceApi api) {
      invocation.result(api.set(id, "status", "SUSPENDED"), out -> out.line(id + " is suspended."));
    }
  }

  @Command(name = "resume", description = "Let a suspended workspace back in.")
  static final class Resume extends OnOneAccount {
    @Override
    void run(Invocation invocation, ServiceApi api) {
      invocation.result(api.set(id, "status", "ACTIVE"), out -> out.line(id + " is active."));
    }
  }

  @Command(
      name = "export",
      description = "Print a workspace's data as JSON Lines, or save it to a file.")
  static final class Export extends OnOneAccount {
    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE",
        description = "The file to write. It is replaced whole, or not at all.")
    private @Nullable Path file;

    @Override
    void run(Invocation invocation, ServiceApi api) {
      if (file == null || file.toString().equals("-")) {
        api.export(id, invocation.terminal().out()::exactLine);
      } else {
        AtomicFile.writePrivateLines(file, eachLine -> api.export(id, eachLine));
        invocation.result(
            JsonObject.empty().with("file", file.toString()),
            out -> out.line("Saved " + id + " to " + file + "."));
      }
    }
  }

  @Command(name = "delete", description = "Erase a suspended workspace. It cannot be taken back.")
  static final class Delete extends OnOneAccount {
    @Option(
        names = {"-y", "--yes"},
        description = "Do not ask first at a terminal.")
    private boolean yes;

    @Override
    void run(Invocation invocation, ServiceApi api) {
      requireConsent(invocation, yes, "Erase " + id + " and all that it has, for ever?");
      invocation.result(
          api.delete(id),
          out -> out.line(id + " is being deleted. The server finishes that by itself."));
    }
  }

  private static List<List<String>> rows(List<JsonObject> items, String... fields) {
    return items.stream().map(Listing.fields(fields)).toList();
  }

  /** Asks at a terminal, unless {@code yes} was given. */
  static void requireConsent(Invocation invocation, boolean yes, String question) {
    Terminal terminal = invocation.terminal();
    if (!yes
        && terminal.screen().filter(screen -> !terminal.agrees(screen, question)).isPresent()) {
      throw Failure.badUsage("Cancelled. Nothing was changed.");
    }
  }
}
