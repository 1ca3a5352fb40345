package dev.storekey.cli.command;

import picocli.CommandLine.Command;

@Command(
    name = "settings",
    description = "Back up, compare, push, deploy and roll back a shop's settings.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      BackUpSettings.class,
      DiffSettings.class,
      PushSettings.class,
      ListThemes.class,
      DeploySettings.class,
      ListRequests.class,
      RollBackSettings.class,
      ShowHistory.class,
      ShowHelp.class
    })
final class SettingsCommands {}
