package io.whereabouts.cli.host;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.HostView;
import io.whereabouts.proto.v1.SeatStatus;
import io.whereabouts.tables.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "deadline",
    description = {
      "Move the closing time of homework, for everybody or for one student.",
      "A student has until the later of their own time and everybody's."
    },
    footer = {
      "  whereabouts session deadline KTQFZM 2027-03-21 18:00",
      "  whereabouts session deadline KTQFZM 2027-03-28 --student s1234567"
    })
final class SessionDeadlineCommand extends OneSessionCommand {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "TIME",
      description =
          "Year first, in the homework's time zone. A date alone means the end of that day.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--seat",
      paramLabel = "SEAT",
      converter = SeatConverter.class,
      description = SeatConverter.DESCRIPTION)
  private @Nullable Integer seat;

  @Option(
      names = "--student",
      paramLabel = "ID",
      description = "The ID that the student joined with.")
  private @Nullable String student;

  @Override
  void run(HostClient host, String code) throws InterruptedException {
    String until = String.join(" ", words);
    if (seat == null && student == null) {
      out()
          .println(
              SessionStatusCommand.describe(host.extendHomework(code, 0, until).getProgress()));
      return;
    }
    int number = chosen(host.view(code)).getSeat();
    HostView view = host.extendHomework(code, number, until);
    SeatStatus own = SeatTable.find(view, number);
    String time =
        HomeworkText.time(
            own.getExtendedUntilMillis(), view.getProgress().getHomework().getTimeZone());
    out()
        .println(
            TerminalText.safe(own.getName() + ", in seat " + number + ", has until " + time + "."));
  }

  private SeatStatus chosen(HostView view) {
    if (seat != null) {
      if (student != null) {
        throw new BadInputException("Give --seat or --student, not both.");
      }
      return SeatTable.find(view, seat);
    }
    String id = Normalizer.normalize(String.valueOf(student), Normalizer.Form.NFKC).strip();
    return view.getSeatsList().stream()
        .filter(own -> !id.isEmpty() && own.getStudentId().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "Nobody has joined with the ID "
                        + Spelling.quote(id)
                        + ". Ask them to join first, which they can do after it has closed."));
  }
}
