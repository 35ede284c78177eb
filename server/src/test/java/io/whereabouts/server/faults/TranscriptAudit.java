package io.whereabouts.server.faults;

import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.v1.CreateSessionRequest;
import io.whereabouts.proto.v1.GetRoundResponse;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.ListResultsResponse;
import io.whereabouts.proto.v1.PlayerView;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Has the auditor judge sessions that were played on real servers. A transcript has a line for each
 * message: its time, kind, seat, round and bytes in Base64.
 */
public final class TranscriptAudit {
  private long now;
  private final Auditor auditor = new Auditor(() -> now);
  private Plan plan;
  private ListResultsResponse results;

  private TranscriptAudit() {}

  /** Judges each file that is named, and prints what was checked. */
  public static void main(String[] files) throws IOException {
    Auditor.require(files.length > 0, "there is no transcript");
    Map<String, Integer> all = new TreeMap<>();
    for (String file : files) {
      TranscriptAudit audit = new TranscriptAudit();
      try {
        for (String line : Files.readAllLines(Path.of(file))) {
          audit.take(line.split(" ", -1));
        }
        audit.auditor.conclude().forEach((what, count) -> all.merge(what, count, Integer::sum));
      } catch (AssertionError e) {
        throw new AssertionError(file + ": " + e.getMessage(), e);
      }
    }
    all.values().removeIf(count -> count == 0);
    all.forEach((what, count) -> System.out.printf("%,12d  %s%n", count, what));
  }

  private void take(String[] line) throws IOException {
    now = Long.parseLong(line[0]);
    int seat = Integer.parseInt(line[2]);
    int round = Integer.parseInt(line[3]);
    byte[] bytes = Base64.getDecoder().decode(line[4]);
    switch (line[1]) {
      case "file" ->
          plan =
              SessionFile.read(
                      CreateSessionRequest.parseFrom(bytes).getFile(),
                      Mechanisms.builtIn(),
                      name -> Optional.empty())
                  .plan();
      case "view" -> auditor.saw(PlayerView.parseFrom(bytes));
      case "sent" -> auditor.sent(seat, round, Interval.parseFrom(bytes));
      case "acknowledged" -> auditor.acknowledged(seat, round, Interval.parseFrom(bytes));
      case "last" -> auditor.sawAtLast(HostView.parseFrom(bytes), plan);
      case "scored" -> auditor.scored(0, round, GetRoundResponse.parseFrom(bytes));
      case "results" -> results = ListResultsResponse.parseFrom(bytes);
      case "own" -> auditor.sawOwnAtLast(PlayerView.parseFrom(bytes), results);
      default -> throw new AssertionError("a line of the kind " + line[1]);
    }
  }
}
