package io.whereabouts.cli.researcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.whereabouts.analysis.score.FlagOverrides;
import io.whereabouts.analysis.score.Game;
import io.whereabouts.analysis.score.GameTable;
import io.whereabouts.analysis.score.RegretPlot;
import io.whereabouts.analysis.score.ScoreColumns;
import io.whereabouts.analysis.score.ScoreCsv;
import io.whereabouts.analysis.score.ScoreExplanation;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.EncodingOption;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.terminal.Desktop;
import io.whereabouts.cli.terminal.TextTable;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Column;
import io.whereabouts.tables.read.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "score",
    description = {
      "Place the facility and work out every score, for a table of intervals.",
      "It needs the columns report_low and report_high, or low and high. It also reads known_low,"
          + " known_high, location and player; session, round and group, which split the rows into"
          + " games; and mechanism, length, delta, spacing and draw, over which a flag wins."
    },
    footer = "  whereabouts score examples/intervals.csv --mechanism midpoint-mean --explain")
final class ScoreCommand extends Subcommand {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "CSV, TSV or xlsx. Without it, or with -, standard input.")
  private @Nullable Path file;

  @Option(
      names = "--mechanism",
      paramLabel = "M",
      description = "What places the facility. Default: equispaced-median")
  private @Nullable String mechanism;

  @Mixin private SettingOptions options = new SettingOptions();

  @Option(
      names = "--draw",
      paramLabel = "N",
      description =
          "A lottery's draw, or mean. Default: the column draw, or else the mean over the draws.")
  private @Nullable String draw;

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Option(names = "--format", paramLabel = "F", description = "table, csv or json. Default: table")
  private Format format = Format.TABLE;

  @Option(
      names = "--explain",
      description = "Show the working. Beside CSV or JSON it goes to standard error.")
  private boolean explain;

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description = "Draw the first " + RegretPlot.MOST_GAMES + " games.")
  private @Nullable Path plot;

  @Override
  public Integer call() throws IOException {
    GameTable games =
        read(
            new FlagOverrides(
                Optional.ofNullable(mechanism)
                    .map(name -> SettingOptions.mechanism(name, mechanisms())),
                options.numbers(mechanisms()),
                draw()));
    games.notes().forEach(note -> err().println(TerminalText.safe(note)));
    if (plot != null) {
      draw(games.all(), plot);
    }
    switch (format) {
      case CSV -> ScoreCsv.write(games, bytesOut());
      case JSON -> ScoreColumns.writeJson(games, bytesOut());
      case TABLE -> {
        PrintWriter buffered = new PrintWriter(bytesOut(), false, UTF_8);
        games.all().forEach(game -> print(game, buffered));
        buffered.flush();
      }
    }
    if (explain && format != Format.TABLE) {
      for (Game game : games.all()) {
        err().println(TerminalText.safe(game.title()));
        ScoreExplanation.of(game).forEach(line -> TextTable.paragraph(err(), line));
      }
    }
    return 0;
  }

  private OptionalInt draw() {
    if (draw == null) {
      return OptionalInt.empty();
    }
    if (!draw.matches("mean|[1-9]\\d{0,3}")) {
      throw new BadInputException("--draw takes a whole number from 1, or mean.");
    }
    return OptionalInt.of(draw.equals("mean") ? 0 : Integer.parseInt(draw));
  }

  private GameTable read(FlagOverrides flags) throws IOException {
    boolean standardInput = file == null || file.toString().equals("-");
    if (file == null && Desktop.hasTerminal()) {
      throw new BadInputException("Name the file to score, or pipe a table in.");
    }
    if (file != null
        && !standardInput
        && (Files.isRegularFile(file) || Files.isDirectory(file) || Files.notExists(file))) {
      return GameTable.read(file, file.toString(), mechanisms(), flags, encoding.charset());
    }
    // A table is read more than once, and a pipe cannot be.
    Path copy = Files.createTempFile("whereabouts", ".table");
    try (OutputStream spool = Files.newOutputStream(copy);
        InputStream in = standardInput ? System.in : Files.newInputStream(requireNonNull(file))) {
      byte[] piece = in.readNBytes(1 << 16);
      for (long size = 0;
          piece.length > 0 && size <= Table.MAX_BYTES;
          piece = in.readNBytes(1 << 16)) {
        spool.write(piece);
        size += piece.length;
      }
      return GameTable.read(
          copy,
          standardInput ? "standard input" : String.valueOf(file),
          mechanisms(),
          flags,
          encoding.charset());
    } finally {
      Files.delete(copy);
    }
  }

  private void draw(List<Game> games, Path target) {
    if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new BadInputException("--plot writes SVG, so give it a name that ends in .svg.");
    }
    try {
      Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
      Files.writeString(target, RegretPlot.of(games));
    } catch (IOException e) {
      throw BadFileException.unwritable(target, e);
    }
    if (games.size() > RegretPlot.MOST_GAMES) {
      err()
          .println(
              "The plot shows the first "
                  + RegretPlot.MOST_GAMES
                  + " of "
                  + games.size()
                  + " games.");
    }
  }

  private void print(Game game, PrintWriter out) {
    out.println(TerminalText.safe(game.title()));
    out.println(
        (game.isMean() ? "On average, the" : "The")
            + " facility goes to "
            + game.score().facility()
            + ".\n");
    TextTable players =
        new TextTable("player", "known", "report", "location", "cost", "regret", "max regret");
    for (Game.Member member : game.members()) {
      Stream<Object> inputs =
          Stream.of(
              member.player(),
              member.play().known(),
              Objects.requireNonNullElse(member.play().report(), "none"),
              member.located() ? member.play().location() : "");
      players.add(Stream.concat(inputs, cells(ScoreColumns.SCORES, member)).toArray());
    }
    players.print(out);
    out.println();
    TextTable group =
        new TextTable(
            "objective",
            "cost",
            "regret",
            "max regret",
            "minimax location",
            "minimax value",
            "excess");
    for (Objective objective : Objective.values()) {
      group.add(
          Stream.concat(Stream.of(objective.word()), cells(ScoreColumns.under(objective, ""), game))
              .toArray());
    }
    group.print(out);
    out.println();
    if (explain) {
      ScoreExplanation.of(game).forEach(line -> TextTable.paragraph(out, line));
      out.println();
    }
  }

  private static <R> Stream<String> cells(List<Column<R>> columns, R row) {
    return columns.stream()
        .map(column -> column.cell().apply(row))
        .map(
            cell ->
                cell.isEmpty()
                    ? cell
                    : new BigDecimal(cell)
                        .setScale(6, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString());
  }
}
