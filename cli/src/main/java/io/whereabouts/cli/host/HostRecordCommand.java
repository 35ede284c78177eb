package io.whereabouts.cli.host;

import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.HostingClient;
import io.whereabouts.proto.v1.DataAction;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "record",
    description = {
      "List who exported, erased, deleted or shared what, newest first.",
      "A host sees what they did, and what was done to their sessions."
    },
    footer = "  whereabouts host record --session KTQFZM")
final class HostRecordCommand extends HostingCommand {
  @Option(
      names = "--session",
      paramLabel = "CODE",
      description = "Only this session, which may have been deleted.")
  private String code = "";

  @Override
  void run(HostingClient hosting) throws InterruptedException {
    List<DataAction> actions = hosting.dataActions(code);
    if (actions.isEmpty()) {
      err().println("The record has nothing" + (code.isEmpty() ? " yet." : " on that session."));
      return;
    }
    TextTable table = new TextTable("time", "who", "session", "its host", "what");
    for (DataAction action : actions) {
      table.add(
          time(action.getAtMillis()),
          action.getActor(),
          action.getCode(),
          action.getHost(),
          what(action) + (action.getUnfinished() ? " (not seen to finish)" : ""));
    }
    table.print(out());
  }

  private static String what(DataAction action) {
    return switch (action.getKind()) {
      case DATA_ACTION_KIND_EXPORT -> "exported";
      case DATA_ACTION_KIND_GRADES -> "exported grades";
      case DATA_ACTION_KIND_ERASE -> "erased " + action.getDetail();
      case DATA_ACTION_KIND_ANONYMISE -> "erased all names and IDs";
      case DATA_ACTION_KIND_DELETE -> "deleted";
      case DATA_ACTION_KIND_SHARE -> "shared with " + action.getDetail();
      case DATA_ACTION_KIND_UNSHARE -> "stopped sharing with " + action.getDetail();
      case DATA_ACTION_KIND_PAID -> "confirmed payment";
      case DATA_ACTION_KIND_UNSPECIFIED, UNRECOGNIZED -> "something that a newer release knows";
    };
  }
}
