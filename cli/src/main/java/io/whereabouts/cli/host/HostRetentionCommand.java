package io.whereabouts.cli.host;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.HostingClient;
import io.whereabouts.proto.v1.GetRetentionResponse;
import io.whereabouts.proto.v1.RetainedSession;
import io.whereabouts.tables.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "retention",
    description = {
      "Show when names and IDs will be erased, or set how long they are kept.",
      "Nothing is erased sooner than 7 days after the period is set."
    },
    footer = "  whereabouts host retention 180")
final class HostRetentionCommand extends HostingCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "DAYS",
      description = "Days from a session's end, or \"off\". Leave it out to change nothing.")
  private @Nullable String days;

  @Override
  void run(HostingClient hosting) throws InterruptedException {
    if (days != null) {
      hosting.setRetention(parse(days));
    }
    GetRetentionResponse retention = hosting.retention();
    out()
        .println(
            retention.getDays() == 0
                ? "Names and IDs are kept until somebody erases them."
                : "Names and IDs are erased "
                    + retention.getDays()
                    + " days after a session ends.");
    if (retention.getSessionsCount() > 0) {
      TextTable table = new TextTable("code", "host", "erased", "title");
      for (RetainedSession session : retention.getSessionsList()) {
        table.add(session.getCode(), session.getHost(), when(session), session.getTitle());
      }
      table.print(out());
    }
  }

  private static int parse(String typed) {
    if (typed.equalsIgnoreCase("off")) {
      return 0;
    }
    // To one person 0 days means at once, and to another never.
    if (!typed.matches("[1-9][0-9]{0,8}")) {
      throw new BadInputException(
          "DAYS is " + Spelling.quote(typed) + ". Give a number of days, such as 180, or \"off\".");
    }
    return Integer.parseInt(typed);
  }

  private static String when(RetainedSession session) {
    return switch (session.getHold()) {
      case RETENTION_HOLD_UNSPECIFIED -> time(session.getEraseAtMillis()).toString();
      case RETENTION_HOLD_UNPAID -> "held until \"session paid\"";
      case RETENTION_HOLD_OPEN -> "held until \"session end\"";
      case RETENTION_HOLD_UNREADABLE -> "held: its log is damaged";
      case UNRECOGNIZED -> "held";
    };
  }
}
