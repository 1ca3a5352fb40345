package dev.storekey.cli.command;

import dev.storekey.cli.failure.ExitCode;
import dev.storekey.cli.failure.Failure;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A placeholder for a command of the server's jar, so that help and completion list it. */
abstract class ServerCommand implements Action {
  @Option(names = "--config", paramLabel = "FILE", description = "The server's settings, in YAML.")
  @Nullable Path config;

  @Override
  public ExitCode run(Invocation invocation) {
    throw Failure.badUsage(
        "That is a command of the server. Give it to storekey as the first word.");
  }

  @Command(
      name = "dev",
      description = "Serve for development, with a local identity provider and demo data.")
  static final class Dev extends ServerCommand {}

  @Command(
      name = "serve",
      description = "Serve with the settings in the environment, or in a YAML file.")
  static final class Serve extends ServerCommand {}

  @Command(
      name = "doctor",
      description = "Try each thing that the server's settings name, and change nothing.")
  static final class Doctor extends ServerCommand {}

  @Command(
      name = "keys",
      description = "'keys init' makes the server's key ring, and 'keys service' a service key.",
      subcommands = {InitKeys.class, ServiceKey.class})
  static final class Keys {}

  @Command(
      name = "init",
      description = "Make the key ring that the settings name, unless there is one.")
  static final class InitKeys extends ServerCommand {}

  @Command(
      name = "service",
      description = "Print a new service key, and its line for the policy file.")
  static final class ServiceKey extends ServerCommand {
    @Parameters(paramLabel = "NAME", description = "What the audit trail and the log call it.")
    @Nullable String name;

    @Option(
        names = "--rights",
        paramLabel = "RIGHT",
        description = "Any of metrics, introspect, read and admin.")
    @Nullable List<String> rights;
  }

  @Command(
      name = "backup",
      description = "Copy the embedded store and its key ring to a new file, while it serves.")
  static final class Backup extends ServerCommand {
    @Parameters(paramLabel = "FILE", description = "The file to make.")
    @Nullable Path file;
  }

  @Command(
      name = "restore",
      description = "Fill a data folder that has no store from a backup, and end its sessions.")
  static final class Restore extends ServerCommand {
    @Parameters(
        paramLabel = "FILE",
        arity = "0..1",
        description =
            "A file that 'storekey backup' made. Leave it out for a PostgreSQL or DynamoDB store that you have restored.")
    @Nullable Path file;

    @Option(names = "--revoke-tokens", description = "Revoke all tokens, SCIM tokens and invites.")
    boolean revokeTokens;

    @Option(
        names = "--keep-tokens",
        description = "Keep them, those that were revoked after the backup too.")
    boolean keepTokens;
  }

  @Command(
      name = "dump",
      description = "Write all that the store holds to a new file. Stop the servers first.")
  static final class Dump extends ServerCommand {
    @Parameters(paramLabel = "FILE", description = "The file to make.")
    @Nullable Path file;
  }

  @Command(name = "load", description = "Fill an empty store of any kind from a dump.")
  static final class Load extends ServerCommand {
    @Parameters(paramLabel = "FILE", description = "A file that 'storekey dump' made.")
    @Nullable Path file;
  }

  @Command(
      name = "migrate",
      description = "Bring a DynamoDB table of an earlier release up to date.")
  static final class Migrate extends ServerCommand {}

  @Command(
      name = "prepare",
      description = "Make the cache that lets the server start quickly on this Java.")
  static final class Prepare extends ServerCommand {}
}
