package io.whereabouts.cli.host;

import com.google.protobuf.ByteString;
import io.whereabouts.analysis.grades.Grades;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.EncodingOption;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.GetGradesRequest;
import io.whereabouts.proto.v1.GetGradesResponse;
import io.whereabouts.proto.v1.GradeBasis;
import io.whereabouts.proto.v1.GradebookUpload;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.Store;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "grades",
    description = {
      "Write a class's or homework's grades into your gradebook, or on a plain sheet.",
      "It reads the data folder, or asks the server if --server is given."
    },
    footer = "  whereabouts grades KTQFZM --into canvas.csv --column \"Week 3\" --out filled.csv")
final class GradesCommand extends Subcommand {
  private enum Basis {
    ROUNDS,
    PUZZLES,
    POINTS
  }

  @Parameters(paramLabel = "CODE", description = "The session's code.")
  private String code = "";

  @Option(
      names = "--into",
      paramLabel = "GRADEBOOK",
      description =
          "A gradebook from Canvas, Moodle, Blackboard or a spreadsheet, as CSV or text. It is only"
              + " read.")
  private @Nullable Path into;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The title of the gradebook's column to fill. It is added if it is not there.")
  private String column = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The file to write. A plain sheet is CSV, or a workbook if this ends in .xlsx.")
  private Path out = Path.of("");

  @Option(
      names = "--by",
      paramLabel = "WHAT",
      split = ",",
      description =
          "What a grade counts: rounds, puzzles or points. Several give their mean. Default:"
              + " rounds")
  private List<Basis> bases = new ArrayList<>();

  @Option(
      names = "--out-of",
      paramLabel = "POINTS",
      description = "Full marks, where the gradebook does not give the column's. Default: 100")
  private String outOf = "";

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Mixin private HostOptions options = new HostOptions();

  @Override
  public Integer call() throws InterruptedException, IOException {
    GradesFile file = new GradesFile(out);
    GetGradesRequest.Builder request = GetGradesRequest.newBuilder().setCode(code);
    bases.forEach(basis -> request.addBases(GradeBasis.valueOf("GRADE_BASIS_" + basis.name())));
    if (into != null) {
      request.setGradebook(upload(into));
      file.checkForGradebook(into);
    } else if (column.isEmpty() && outOf.isEmpty()) {
      request.setWorkbook(file.isWorkbook());
      file.checkForPlainSheet();
    } else {
      throw new BadInputException(
          "--column and --out-of are for a gradebook. Name one with --into, or leave them out.");
    }
    GetGradesResponse grades =
        options.server.isGiven()
            ? options.call(host -> host.grades(request.build()))
            : fromFolder(request.build());
    file.write(grades.getData().toByteArray());

    out().println(TerminalText.safe(out + ": " + grades.getSummary()));
    list("Students who got no grade in the gradebook", grades.getUnmatchedStudentsList());
    list("Rows that match no student, and were left as they were", grades.getUnmatchedRowsList());
    grades.getWarningsList().forEach(warning -> err().println(TerminalText.safe(warning)));
    return 0;
  }

  private GradebookUpload upload(Path gradebook) {
    if (column.isBlank()) {
      throw new BadInputException(
          "--into needs --column, with the title of the column to fill or add.");
    }
    Charset charset = encoding.charset();
    try (InputStream in = Files.newInputStream(gradebook)) {
      // One byte over the limit is enough to have the file refused.
      byte[] bytes = in.readNBytes(Grades.MAX_GRADEBOOK_BYTES + 1);
      return GradebookUpload.newBuilder()
          .setFileName(gradebook.toString())
          .setData(ByteString.copyFrom(bytes))
          .setColumn(column)
          .setOutOf(outOf)
          .setEncoding(charset == null ? "" : charset.name())
          .build();
    } catch (IOException e) {
      throw BadFileException.unreadable(gradebook, e);
    }
  }

  private GetGradesResponse fromFolder(GetGradesRequest request) {
    try (Store store = options.storage.read()) {
      SessionSummary session =
          store
              .find(SessionCodes.normal(code))
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "%s has no session with the code %s. \"whereabouts verify\" lists the ones it has."
                              .formatted(options.storage.name(), Spelling.quote(code))));
      return Grades.of(store.read(session.getCode()), mechanisms(), request);
    }
  }

  private void list(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      out().println(heading + " (" + lines.size() + "):");
      lines.forEach(line -> out().println("  " + TerminalText.safe(line)));
    }
  }
}
