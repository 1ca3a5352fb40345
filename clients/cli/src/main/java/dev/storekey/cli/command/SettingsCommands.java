package dev.storekey.cli.command;

import picocli.CommandLine.Command;

@Command(
    name = "settings",
    description = "Back up, compare, push, deploy and roll back a shop's settings.",
    footerHeading = "%n",
    footer = {
      "Reading needs settings:read, staging and asking for a deploy settings:write, and",
      "a deploy settings:deploy_live. A live push and a rollback need both of those."
    },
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
