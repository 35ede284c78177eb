package io.whereabouts.cli.operator;

import io.whereabouts.cli.Failures;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.engine.session.Verification;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.store.Store;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "verify",
    description = {
      "Replay every log, and deal and score each round again.",
      "Exits 1 and names the round on any difference. The server may be running."
    },
    footer = "  whereabouts verify --data spring-term")
final class VerifyCommand extends Subcommand {
  private static final int DIFFERENCES_SHOWN = 20;

  @Mixin private StorageOptions storage = new StorageOptions();

  @Override
  public Integer call() {
    try (Store store = storage.read()) {
      List<SessionSummary> sessions = store.list();
      int failed = 0;
      for (SessionSummary session : sessions) {
        Verification outcome = Verification.of(() -> store.read(session.getCode()), mechanisms());
        if (outcome.differences().isEmpty()) {
          out()
              .println(
                  TerminalText.safe(
                          session.getCode()
                              + ": ok, "
                              + TerminalText.count(outcome.rounds(), "round")
                              + "  "
                              + session.getTitle())
                      .strip());
        } else {
          failed++;
          outcome.differences().stream()
              .limit(DIFFERENCES_SHOWN)
              .forEach(
                  difference ->
                      out()
                          .println(
                              TerminalText.safe(session.getCode() + ": FAILED, " + difference)));
        }
      }
      out()
          .println(
              TerminalText.count(sessions.size(), "session") + " checked, " + failed + " failed.");
      return failed == 0 ? 0 : Failures.FAILED;
    }
  }
}
