package io.whereabouts.cli.host;

import picocli.CommandLine.Command;

@Command(
    name = "session",
    description = "Create and run sessions on a server, as their host.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      SessionCheckCommand.class,
      SessionMaterialsCommand.class,
      SessionSchemaCommand.class,
      SessionCreateCommand.class,
      SessionListCommand.class,
      SessionStatusCommand.class,
      SessionControlCommands.Start.class,
      SessionControlCommands.Pause.class,
      SessionControlCommands.Resume.class,
      SessionControlCommands.Extend.class,
      SessionDeadlineCommand.class,
      SessionControlCommands.Advance.class,
      SessionControlCommands.Remove.class,
      SessionControlCommands.Readmit.class,
      SessionRenameCommand.class,
      SessionControlCommands.AddBots.class,
      SessionControlCommands.Lock.class,
      SessionControlCommands.Unlock.class,
      SessionControlCommands.End.class,
      SessionRejoinCommand.class,
      SessionShareCommand.class,
      SessionPaidCommand.class,
      SessionEraseCommand.class,
      SessionAnonymiseCommand.class,
      SessionDeleteCommand.class,
    },
    footer = {"  code=$(whereabouts session create lab.yaml)", "  whereabouts session start $code"})
final class SessionCommand {}
