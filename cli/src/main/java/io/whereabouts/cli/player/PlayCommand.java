package io.whereabouts.cli.player;

import io.grpc.Status;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Failures;
import io.whereabouts.cli.operator.StorageOptions;
import io.whereabouts.client.Patience;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.RefusedException;
import io.whereabouts.client.ServerAddress;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.client.terminal.TerminalPlayer;
import io.whereabouts.proto.v1.EnterRoomRequest;
import io.whereabouts.proto.v1.JoinRequest;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "play",
    description = {
      "Play in this terminal.",
      "Type a report as 41 49, 41-49 or 45. In a puzzle, none says that no lie pays. Piped input is"
          + " read one line per question; if it runs out, you leave the game.",
      "In an experiment it goes from consent to payment, in English and with short instructions."
    },
    footer = "  whereabouts play KTQFZM --name Ada --server http://192.168.1.20:8080")
final class PlayCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CODE",
      arity = "0..1",
      description = "The session's code, or a player's or a lab computer's link in quotes.")
  private @Nullable String code;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Your name. Default: one picked for you.")
  private String name = "";

  @Option(
      names = "--student-id",
      paramLabel = "ID",
      description = "Your student ID or email address, where the session asks for one.")
  private String studentId = "";

  @Option(
      names = "--resume-code",
      paramLabel = "CODE",
      description = "With --student-id, go back to the seat that you took on another device.")
  private String resumeCode = "";

  @Option(
      names = "--id",
      paramLabel = "ID",
      description =
          "Your participant ID in an experiment. rehearsal-1, rehearsal-2 and so on are neither"
              + " paid nor analysed.")
  private String id = "";

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      description = "Take the seat of this lab computer. It needs the host key.")
  private @Nullable String label;

  @Option(
      names = "--token",
      paramLabel = "TOKEN",
      description = "Go back to your seat, with the token shown when you joined.")
  private @Nullable String token;

  @Mixin private ServerOption server = new ServerOption();
  @Mixin private StorageOptions storage = new StorageOptions();

  @Override
  public Integer call() throws InterruptedException {
    Destination destination = Destination.parse(code == null ? "" : code);
    ServerAddress address = server.addressFor(destination);
    try (WhereaboutsClient client = WhereaboutsClient.connect(address, Patience.DEFAULT)) {
      return play(takeSeat(client, address, destination), address);
    }
  }

  /** Plays a seat in the terminal, and returns the exit code. */
  static int play(PlayerClient player, ServerAddress address) throws InterruptedException {
    String rejoin = "whereabouts play --server " + address + " --token=" + player.token();
    return TerminalPlayer.play(player, rejoin) == TerminalPlayer.Ending.REMOVED
        ? Failures.BAD_INPUT
        : 0;
  }

  private PlayerClient takeSeat(
      WhereaboutsClient client, ServerAddress address, Destination destination)
      throws InterruptedException {
    if (token != null) {
      return client.resume(token.strip());
    }
    if (code == null) {
      throw new BadInputException(
          "Give the session's code, which the host has, or --token to go back to your seat.");
    }
    if (!destination.value("token").isEmpty()) {
      return client.resume(destination.value("token"));
    }
    if (!resumeCode.isBlank() && studentId.isBlank()) {
      throw new BadInputException("--resume-code needs the --student-id that you joined with.");
    }
    JoinRequest.Builder request =
        destination.join().setName(name).setStudentId(studentId).setResumeCode(resumeCode);
    try {
      if (label != null || !destination.room().isEmpty()) {
        EnterRoomRequest computer =
            label == null || !destination.room().isEmpty()
                ? destination.computer()
                : LabComputers.find(client, address, storage, destination.code(), List.of(label))
                    .get(0);
        return LabComputers.takeSeat(client, computer.toBuilder().setOutsideId(id));
      }
      return client.joinWith((id.isBlank() ? request : request.setOutsideId(id)).build());
    } catch (RefusedException e) {
      // The server words these for a browser's boxes.
      if (LabComputers.areNeeded(e)) {
        throw new BadInputException(e.getMessage() + " Without a card, give --label.");
      }
      if (e.getMessage().contains("participant ID")) {
        throw new BadInputException(e.getMessage() + " The option is --id.");
      }
      if (e.status() == Status.Code.ALREADY_EXISTS && !studentId.isBlank()) {
        throw new BadInputException(e.getMessage() + " The option is --resume-code.");
      }
      if (e.getMessage().contains("student ID")) {
        throw new BadInputException(e.getMessage() + " The option is --student-id.");
      }
      throw e;
    }
  }
}
