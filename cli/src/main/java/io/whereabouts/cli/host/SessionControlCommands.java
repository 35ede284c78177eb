package io.whereabouts.cli.host;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.player.StrategyOptions;
import io.whereabouts.client.HostClient;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.MatchingGroupStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that change a session and then print its status. */
abstract class SessionControlCommands extends OneSessionCommand {
  abstract HostView change(HostClient host, String code) throws InterruptedException;

  @Override
  final void run(HostClient host, String code) throws InterruptedException {
    out().println(SessionStatusCommand.describe(change(host, code).getProgress()));
  }

  @Command(
      name = "start",
      description = "Deal the first round.",
      footer = "  whereabouts session start KTQFZM")
  static final class Start extends SessionControlCommands {

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      return host.start(code);
    }
  }

  @Command(
      name = "pause",
      description = "Stop the clock. Reports are still taken.",
      footer = "  whereabouts session pause KTQFZM")
  static final class Pause extends SessionControlCommands {

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      return host.pause(code);
    }
  }

  @Command(
      name = "resume",
      description = "End a pause.",
      footer = "  whereabouts session resume KTQFZM")
  static final class Resume extends SessionControlCommands {

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      return host.resume(code);
    }
  }

  @Command(
      name = "extend",
      description = "Add time to the current phase. For homework, see deadline.",
      footer = "  whereabouts session extend KTQFZM 30")
  static final class Extend extends SessionControlCommands {
    @Parameters(index = "1", paramLabel = "SECONDS", description = "How much time to add.")
    private int seconds;

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      if (host.view(code).getProgress().hasHomework()) {
        throw new BadInputException(
            "Homework has no clock. Move its closing time with \"whereabouts session deadline\".");
      }
      return host.extend(code, seconds);
    }
  }

  @Command(
      name = "advance",
      description = "End the current phase now.",
      footer = "  whereabouts session advance KTQFZM")
  static final class Advance extends SessionControlCommands {
    @Option(
        names = "--group",
        paramLabel = "N",
        description = "In an experiment, which matching group.")
    private int group;

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      HostView view = host.view(code);
      if (view.getProgress().hasHomework()) {
        throw new BadInputException(
            "Homework has no phase to end: each student goes on at their own pace.");
      }
      return host.advance(
          view.getMatchingGroupsList().stream()
              .map(MatchingGroupStatus::getProgress)
              .filter(own -> own.getMatchingGroup() == group)
              .findFirst()
              .orElse(view.getProgress()));
    }
  }

  @Command(
      name = "remove",
      description = "Take a player out of later rounds.",
      footer = "  whereabouts session remove KTQFZM 3")
  static final class Remove extends SessionControlCommands {
    @Parameters(
        index = "1",
        paramLabel = "SEAT",
        converter = SeatConverter.class,
        description = SeatConverter.DESCRIPTION)
    private int seat;

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      return host.remove(code, seat);
    }
  }

  @Command(
      name = "readmit",
      description = "Let a removed player back in, with their points.",
      footer = "  whereabouts session readmit KTQFZM 3")
  static final class Readmit extends SessionControlCommands {
    @Parameters(
        index = "1",
        paramLabel = "SEAT",
        converter = SeatConverter.class,
        description = SeatConverter.DESCRIPTION)
    private int seat;

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      return host.readmit(code, seat);
    }
  }

  @Command(
      name = "add-bots",
      description = "Seat bots that the server plays itself.",
      footer = "  whereabouts session add-bots KTQFZM --strategy random --count 4")
  static final class AddBots extends SessionControlCommands {
    @Mixin private StrategyOptions bots = new StrategyOptions();

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      return host.addBots(code, bots.strategy().name(), bots.count());
    }
  }

  @Command(
      name = "lock",
      description = "Close the session to new players.",
      footer = "  whereabouts session lock KTQFZM")
  static final class Lock extends SessionControlCommands {

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      return host.setLocked(code, true);
    }
  }

  @Command(
      name = "unlock",
      description = "Open the session to new players again.",
      footer = "  whereabouts session unlock KTQFZM")
  static final class Unlock extends SessionControlCommands {

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      return host.setLocked(code, false);
    }
  }

  @Command(
      name = "end",
      description = "Finish the session now, keeping what has been played.",
      footer = "  whereabouts session end KTQFZM")
  static final class End extends SessionControlCommands {

    @Override
    HostView change(HostClient host, String code) throws InterruptedException {
      return host.end(code);
    }
  }
}
