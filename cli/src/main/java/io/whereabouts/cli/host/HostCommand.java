package io.whereabouts.cli.host;

import picocli.CommandLine.Command;

@Command(
    name = "host",
    description = "Give colleagues keys of their own, and see what is done with the data.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      HostKeyCommands.Add.class,
      HostListCommand.class,
      HostKeyCommands.Rotate.class,
      HostKeyCommands.Revoke.class,
      HostLimitCommand.class,
      HostRecordCommand.class,
      HostRetentionCommand.class,
    },
    footer = "  whereabouts host add ada --server https://games.example.edu")
final class HostCommand {}
