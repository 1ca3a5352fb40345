package dev.storekey.cli.command;

import dev.storekey.cli.api.ServerUrl;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top of the command tree, with the options that every command inherits. */
@Command(
    name = "storekey",
    description = "Runs a Storekey server, or works with the shops and settings on one.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Version.class,
    subcommands = {
      LogIn.class,
      LogOut.class,
      WhoAmI.class,
      ListShops.class,
      SettingsCommands.class,
      AdminCommands.class,
      PrintCompletion.class,
      ServerCommand.Dev.class,
      ServerCommand.Serve.class,
      ServerCommand.Doctor.class,
      ServerCommand.Keys.class,
      ServerCommand.Backup.class,
      ServerCommand.Restore.class,
      ServerCommand.Dump.class,
      ServerCommand.Load.class,
      ServerCommand.Migrate.class,
      ServerCommand.Prepare.class,
      ShowHelp.class
    },
    footerHeading = "%n",
    footer = {
      "The credential is --api-key, else MARQO_STOREFRONT_TOKEN, else STOREKEY_TOKEN",
      "(or the file in STOREKEY_TOKEN_FILE), else a CI job's own (with",
      "STOREKEY_ACCOUNT), else the one that login saved under XDG_CONFIG_HOME.",
      "With any other than that, name the server, or it is the one on this machine.",
      "With --json, a failure prints its problem. NO_COLOR turns colours off.",
      "",
      "Exit codes: 0 done, 1 diff found differences, 2 bad usage or file, or the answer",
      "was no, 3 refused, 4 conflict, 5 server, network or rate limit, 6 a deploy that",
      "was asked for was not approved."
    })
public final class RootCommand {
  @Option(
      names = "--url",
      paramLabel = "URL",
      scope = ScopeType.INHERIT,
      description =
          "The server. By default STOREKEY_URL, else that of the last login, else%n"
              + ServerUrl.DEFAULT
              + ".")
  private @Nullable String url;

  @Option(
      names = "--api-key",
      paramLabel = "KEY",
      scope = ScopeType.INHERIT,
      description = "An API key. Prefer a token in STOREKEY_TOKEN.")
  private @Nullable String apiKey;

  @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  Optional<String> url() {
    return Optional.ofNullable(url);
  }

  Optional<String> apiKey() {
    return Optional.ofNullable(apiKey);
  }

  public boolean json() {
    return json;
  }
}
