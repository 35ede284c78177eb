package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.analysis.score.FlagOverrides;
import io.whereabouts.analysis.score.GameTable;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.client.terminal.TypedReports;
import io.whereabouts.engine.plan.BotList;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.Session;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.PostgresUrl;
import io.whereabouts.server.store.StoreException;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Text;
import io.whereabouts.tournament.file.TournamentFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The parsers as Jazzer's targets. Each may refuse its input in its own way, and in no other. */
public final class Fuzzing {
  private static final Mechanisms MECHANISMS = Mechanisms.builtIn();
  private static final String ATTACHED = "\n===\n";

  static final Map<String, Consumer<byte[]>> TARGETS =
      Map.of(
          "session",
          Fuzzing::session,
          "tournament",
          bytes -> TournamentFile.read(Text.decode("fuzz", bytes), MECHANISMS),
          "table",
          Fuzzing::table,
          "typed",
          Fuzzing::typed);

  private Fuzzing() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    feed(System.getenv("FUZZ_TARGET"), bytes);
  }

  static void feed(String target, byte[] bytes) {
    try {
      TARGETS.get(target).accept(bytes);
    } catch (BadFileException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }

  /**
   * What follows a line of === is every file that it names. A file that is accepted must open a
   * session.
   */
  private static void session(byte[] bytes) {
    String[] parts = Text.decode("fuzz", bytes).split(ATTACHED, 2);
    SessionFile file =
        SessionFile.read(
            parts[0],
            MECHANISMS,
            name -> Optional.of(ByteString.copyFromUtf8(parts[parts.length - 1])));
    if (file.problems().isEmpty() && file.plan().getBotsCount() < 20) {
      Session.create(SessionCodes.newSession(file, code -> false), "", 0, MECHANISMS)
          .views(0)
          .host(seat -> true, "");
    }
  }

  private static void table(byte[] bytes) {
    try {
      Path file = Files.write(Files.createTempFile("fuzz", ""), bytes);
      try {
        GameTable.read(file, "fuzz", MECHANISMS, new FlagOverrides(Optional.empty(), Map.of()))
            .all()
            .forEach(game -> game.score());
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void typed(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    SessionCodes.normal(text);
    for (Runnable parser :
        List.<Runnable>of(
            () -> Decimals.parse(text, Decimals.Mark.EITHER),
            () -> ServerAddress.parse(text),
            () -> BotList.parse(text),
            () -> new PostgresUrl(text, null),
            () -> TypedReports.parse(text))) {
      try {
        parser.run();
      } catch (IllegalArgumentException | StoreException refusal) {
        assertThat(refusal.getMessage()).isNotBlank();
      }
    }
  }
}
