package io.whereabouts.analysis.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.util.JsonFormat;
import io.whereabouts.analysis.pool.Counted;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.SessionTables;
import io.whereabouts.analysis.results.Results;
import io.whereabouts.engine.Entry;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.XlsxBook;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A session's data as files, covering what its log held when the export was made. */
public final class Export {
  /** The file that only the export of a damaged log has. */
  public static final String PARTIAL = "PARTIAL.txt";

  /** Where the files go. Each is written whole before the next is asked for. */
  public interface Destination {
    /** The stream for the file of this name. It stays the destination's to close. */
    OutputStream file(String name) throws IOException;
  }

  private final SessionHistory history;

  /**
   * Reads the log once now, and again for each long table. A mechanism that is missing only leaves
   * a column empty.
   *
   * @param damage why the log stops early; empty if it is whole
   */
  public Export(Supplier<Iterator<Entry>> log, Mechanisms mechanisms, String damage) {
    history = new SessionHistory(log, mechanisms, damage);
  }

  /** Writes every file. */
  public void write(Destination destination) throws IOException {
    if (history.isPartial()) {
      destination.file(PARTIAL).write(partialNotice().getBytes(UTF_8));
    }
    SubjectSheets subjects = new SubjectSheets(history);
    List<Sheet<?>> sheets =
        new ArrayList<>(
            List.of(
                new Sheet<>("rounds", RoundRow.columns(history.schedules()), history::forEachRound),
                new Sheet<>(
                    "participants", ParticipantRow.COLUMNS, history.participants::forEach)));
    if (history.hasPuzzles()) {
      sheets.add(new Sheet<>("puzzles", RoundRow.puzzleColumns(), history::forEachPuzzle));
    }
    sheets.addAll(history.isExperiment() ? subjects.all() : List.of());
    sheets.add(new Sheet<>("events", EventRow.COLUMNS, history::forEachEvent));
    sheets.add(configuration());
    Sheet<?> identities =
        new Sheet<>("identities", ParticipantRow.IDENTITY_COLUMNS, history.participants::forEach);
    sheets.add(Sheet.codebook(Stream.concat(sheets.stream(), Stream.of(identities)).toList()));

    for (Sheet<?> sheet : sheets) {
      sheet.writeCsv(destination.file(sheet.name() + ".csv"));
    }
    // Identities stay out of the workbook, so that it can be shared.
    identities.writeCsv(destination.file("identities.csv"));
    // Excel misreads the accents of a CSV file with no byte order mark, and one would trip
    // programs.
    XlsxBook names = new XlsxBook(destination.file("identities.xlsx"));
    identities.addTo(names);
    names.finish();
    XlsxBook book = new XlsxBook(destination.file("data.xlsx"));
    for (Sheet<?> sheet : sheets) {
      sheet.addTo(book);
    }
    book.finish();
    destination.file("session.yaml").write(history.created.getFile().getBytes(UTF_8));
    destination
        .file("plan.json")
        .write(
            JsonFormat.printer()
                .preservingProtoFieldNames()
                .print(history.created.getPlan())
                .getBytes(UTF_8));
    if (history.isExperiment()) {
      destination.file("report.html").write(report());
    }
    Prolific prolific = new Prolific(history.experiment);
    if (prolific.canPay()) {
      destination
          .file(Prolific.APPROVALS)
          .write(prolific.approvals(history.participants).getBytes(UTF_8));
      destination
          .file(Prolific.BONUSES)
          .write(prolific.bonuses(history.participants).getBytes(UTF_8));
    }
  }

  /** Writes every file into one zip, named by the session's code. */
  public void writeZip(Destination destination) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(destination.file(history.created.getCode() + ".zip"));
    write(
        name -> {
          zip.putNextEntry(new ZipEntry(name));
          return zip;
        });
    zip.finish();
  }

  /** The tables that an analysis reads, without writing them. It must be an experiment. */
  public SessionTables tables() {
    return new UnwrittenTables(history);
  }

  /** Where nobody but bots took part, the report is of them, and says so. */
  private byte[] report() {
    boolean onlyBots =
        !history.participants.isEmpty()
            && history.participants.stream().allMatch(player -> player.seat.isBot());
    Pool pool = new Pool(history.created.getPlan(), onlyBots ? Counted.EVERYBODY : Counted.PEOPLE);
    pool.add(tables());
    return new Results(pool).report();
  }

  private String partialNotice() {
    return """
    This export is PARTIAL: %s
    It has everything that happened before that event, and nothing from there on.
    %s\
    """
        .formatted(
            history.damage,
            history.isExperiment()
                ? """
                In payments.csv, an empty total had not been fixed by then, and is in no list for Prolific.
                total_so_far is what that subject was owed had the session been ended there. They may have
                earned more afterwards.
                """
                : "");
  }

  private Sheet<Created> configuration() {
    return new Sheet<>(
        "configuration",
        List.of(
            Column.text("session", "The session's code.", Created::getCode),
            Column.text("title", "Its title.", created -> created.getPlan().getTitle()),
            Column.text(
                "seed",
                "The key of every draw. Keep it from players until the session is over.",
                created -> created.getPlan().getSeed()),
            Column.text(
                "release", "The release of Whereabouts that created it.", Created::getRelease),
            Column.number(
                "rules_version",
                "The version of the mathematics.",
                created -> Integer.toString(created.getRulesVersion())),
            Column.number(
                "partial",
                "1 if the log is damaged, and this export stops at the damage.",
                created -> Sheet.flag(history.isPartial())),
            Column.text(
                "study",
                "The study that it is one session of, if its file names one.",
                created -> created.getPlan().getExperiment().getStudy())),
        out -> out.accept(history.created));
  }
}
