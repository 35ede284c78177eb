package io.whereabouts.cli;

import picocli.CommandLine.Command;

@Command(
    name = "session",
    description = "Create and run sessions on a server, as their host.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      SessionCheckCommand.class,
      SessionCreateCommand.class,
      SessionListCommand.class,
      SessionStatusCommand.class,
      SessionControl.Start.class,
      SessionControl.Pause.class,
      SessionControl.Resume.class,
      SessionControl.Extend.class,
      SessionControl.Advance.class,
      SessionControl.Remove.class,
      SessionControl.AddBots.class,
      SessionControl.Lock.class,
      SessionControl.Unlock.class,
      SessionControl.End.class,
      SessionRejoinCommand.class,
      SessionEraseCommand.class,
      SessionAnonymiseCommand.class,
      SessionDeleteCommand.class,
    },
    footer = {"  code=$(whereabouts session create lab.yaml)", "  whereabouts session start $code"})
final class SessionCommand {}
