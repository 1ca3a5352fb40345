package dev.storekey.cli.command;

import static java.util.stream.Collectors.joining;

import dev.storekey.cli.api.ServiceApi;
import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import dev.storekey.cli.json.Json;
import dev.storekey.cli.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The admin commands about people, invites and roles. */
final class TeamCommands {
  private TeamCommands() {}

  @Command(name = "people", description = "List the workspaces that a person is in.")
  static final class People implements Action {
    @Parameters(paramLabel = "PERSON", description = "A whole email address, or a sub.")
    private String person = "";

    @Option(names = "--sub", description = "PERSON is a sub, though it has an @.")
    private boolean sub;

    @Override
    public ExitCode run(Invocation invocation) {
      if (person.isBlank()) {
        throw Failure.badUsage("PERSON is empty. Give an email address or a sub.");
      }
      List<JsonObject> found =
          invocation
              .access()
              .connectAsService()
              .people(sub || !person.contains("@") ? "sub" : "email", person);
      return new Listing(
              "memberships",
              List.of(),
              Listing.fields("account_id", "email", "role", "status", "sub"))
          .print(invocation, found, "No workspace has that person.");
    }
  }

  @Command(name = "remove-person", description = "Remove a person from every workspace.")
  static final class RemovePerson implements Action {
    @Parameters(paramLabel = "SUB", description = "Their sub, as 'storekey admin people' shows it.")
    private String sub = "";

    @Option(
        names = {"-y", "--yes"},
        description = "Do not ask first at a terminal.")
    private boolean yes;

    @Override
    public ExitCode run(Invocation invocation) {
      if (sub.isBlank()) {
        throw Failure.badUsage("SUB is empty. Give a person's sub.");
      }
      ServiceApi api = invocation.access().connectAsService();
      List<JsonObject> found = api.people("sub", sub);
      if (found.isEmpty() && sub.contains("@") && !api.people("email", sub).isEmpty()) {
        throw Failure.badUsage(
            "That is an email address. Give the sub that 'storekey admin people' shows for it.");
      }
      if (!found.isEmpty()) {
        AdminCommands.requireConsent(
            invocation,
            yes,
            "Remove " + sub + " from every workspace? They are in " + found.size() + ".");
      }
      api.removePerson(sub);
      invocation.result(
          JsonObject.empty().with("memberships", new Json.Array(found)),
          out ->
              out.line(
                  found.isEmpty()
                      ? "No workspace has " + sub + "."
                      : "Removed "
                          + sub
                          + " from "
                          + found.stream()
                              .map(each -> each.text("account_id").orElse("-"))
                              .collect(joining(", "))
                          + "."));
      return ExitCode.DONE;
    }
  }

  @Command(name = "invites", description = "List a workspace's open invites.")
  static final class Invites extends AdminCommands.OnOneAccount {
    @Override
    void run(Invocation invocation, ServiceApi api) {
      new Listing("invites", List.of(), Listing.fields("invite_id", "email", "role", "inviter_sub"))
          .print(invocation, api.listOf(id, "invites"), id + " has no open invite.");
    }
  }

  @Command(name = "roles", description = "List a workspace's roles.")
  static final class Roles extends AdminCommands.OnOneAccount {
    @Override
    void run(Invocation invocation, ServiceApi api) {
      List<JsonObject> roles = api.listOf(id, "roles");
      invocation.result(
          JsonObject.empty().with("roles", new Json.Array(roles)),
          out ->
              out.table(
                  roles.stream()
                      .map(
                          role ->
                              List.of(
                                  role.text("name").orElse("-"),
                                  String.join(" ", role.texts("scopes")),
                                  role.text("description").orElse("")))
                      .toList()));
    }
  }

  @Command(name = "put-role", description = "Make or change a custom role of a workspace.")
  static final class PutRole extends AdminCommands.OnOneAccount {
    @Parameters(index = "1", paramLabel = "ROLE", description = "The role's name.")
    private String name = "";

    @Option(
        names = "--scope",
        paramLabel = "SCOPE",
        required = true,
        split = ",",
        description = "One that it allows. Repeat it for each.")
    private List<String> scopes = new ArrayList<>();

    @Option(names = "--description", paramLabel = "TEXT", description = "What it is for.")
    private @Nullable String description;

    @Override
    void run(Invocation invocation, ServiceApi api) {
      JsonObject role = JsonObject.empty().with("scopes", scopes);
      invocation.result(
          api.putRole(id, name, description == null ? role : role.with("description", description)),
          out -> out.line(name + " allows " + String.join(", ", scopes) + " in " + id + "."));
    }
  }

  @Command(name = "delete-role", description = "Delete a custom role that nobody has.")
  static final class DeleteRole extends AdminCommands.OnOneAccount {
    @Parameters(index = "1", paramLabel = "ROLE", description = "The role's name.")
    private String name = "";

    @Override
    void run(Invocation invocation, ServiceApi api) {
      api.deleteRole(id, name);
      invocation.result(
          JsonObject.empty().with("name", name),
          out -> out.line(id + " has no role " + name + " now."));
    }
  }
}
