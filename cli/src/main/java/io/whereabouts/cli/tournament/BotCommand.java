package io.whereabouts.cli.tournament;

import picocli.CommandLine.Command;

@Command(
    name = "bot",
    description = "Tools for a tournament's entrants.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = BotCheckCommand.class,
    footer = "  whereabouts bot check \"python3 bot.py\"")
final class BotCommand {}
