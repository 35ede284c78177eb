package io.whereabouts.analysis.score;

import com.google.common.collect.Lists;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Parameter;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import io.whereabouts.rules.street.Street;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.read.Row;
import io.whereabouts.tables.read.Table;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of intervals, split into games. Each is scored when it is asked for. */
public final class GameTable {
  private static final List<String> COLUMNS =
      List.of("session", "round", "group", "player", "known_low", "known_high", "location");
  private static final List<List<String>> HEADERS =
      List.of(List.of("report_low", "report_high"), List.of("low", "high"));
  private static final List<String> SUMMARIES =
      List.of("total", "sum", "mean", "average", "median", "summe", "mittelwert", "promedio");
  private static final Pattern WHOLE_WITH_PLACES = Pattern.compile("(\\d+)[.,]0{1,2}");

  private final Table table;
  private final RowRules rules;
  private final String reportLow;
  private final String reportHigh;
  private final Map<Game.Key, GameRows> games = new LinkedHashMap<>();
  private final StoredRows rows = new StoredRows();
  private final List<String> notes = new ArrayList<>();

  private GameTable(Table table, String name, Mechanisms mechanisms, FlagOverrides flags) {
    this.table = table;
    rules = new RowRules(table, mechanisms, flags);
    String prefix = table.has("report_low") && table.has("report_high") ? "report_" : "";
    reportLow = prefix + "low";
    reportHigh = prefix + "high";
    List<String> known =
        Stream.of(COLUMNS, RowRules.columns(mechanisms), List.of(reportLow, reportHigh))
            .flatMap(List::stream)
            .toList();
    notes.addAll(table.nearMisses(known));
    IgnoredColumns ignored = new IgnoredColumns(table, known);
    table.forEach(row -> ignored.take(row, take(row)));
    notes.addAll(table.notes());
    rows.finish();
    int last = rows.size() - 1;
    if (Spelling.match(rows.label(last), SUMMARIES).isPresent()) {
      notes.add(
          "%s row %d: %s is scored as a player. If the row only sums up the others, delete it."
              .formatted(name, rows.number(last), Spelling.quote(rows.label(last))));
    }
    Stream.concat(
            RepeatedPlayerCheck.check(table, rows, games.values(), ignored.advice()).stream(),
            ignored.advice().stream())
        .forEach(note -> notes.add(name + ": " + note));
    if (!rules.assumed.isEmpty()) {
      notes.add(
          "No column or flag gives them, so these were assumed:"
              + rules.assumed.entrySet().stream()
                  .map(one -> " --" + one.getKey() + " " + one.getValue())
                  .collect(Collectors.joining()));
    }
    for (String parameter : mechanisms.parameterNames()) {
      if (flags.numbers().containsKey(parameter) && !parameters().contains(parameter)) {
        throw new BadFileException(
            rows.game(0).rules.mechanism().name()
                + " has no "
                + parameter
                + ". Leave the flag out, or change the mechanism.");
      }
    }
    if (flags.draw().isPresent() && rules.all().stream().allMatch(own -> own.draws() == 1)) {
      throw new BadFileException(
          rows.game(0).rules.mechanism().name()
              + " is not a lottery. Leave --draw out, or change the mechanism.");
    }
    rules.all().stream()
        .filter(RowRules.Rules::isMean)
        .map(
            own ->
                "%s is a lottery. Where no draw is given, the facility and every score are means over its %d draws."
                    .formatted(own.mechanism().name(), own.draws()))
        .distinct()
        .forEach(notes::add);
    // Only a plugin can fail on rows that have been checked.
    games.values().stream()
        .filter(game -> !Mechanisms.builtIn().all().contains(game.rules.mechanism()))
        .forEach(game -> game.keep(rows));
  }

  /**
   * Reads and checks the whole table, so that a fault is found before anything is written.
   *
   * @param name what messages call the file
   */
  public static GameTable read(Path file, String name, Mechanisms mechanisms, FlagOverrides flags) {
    return read(file, name, mechanisms, flags, null);
  }

  /** The same, with the encoding that the user gave for a file that is not Unicode. */
  public static GameTable read(
      Path file,
      String name,
      Mechanisms mechanisms,
      FlagOverrides flags,
      @Nullable Charset encoding) {
    return new GameTable(Table.open(file, name, HEADERS, encoding), name, mechanisms, flags);
  }

  /** The games, in order of their first rows. */
  public List<Game> all() {
    return Lists.transform(List.copyOf(games.values()), game -> game.scored(rows));
  }

  /** What the user should know about how the table was read. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  int rowCount() {
    return rows.size();
  }

  /** Some rows, scored. Several threads may call it, each for rows of its own. */
  List<Game.Member> rows(int from, int to) {
    List<Game.Member> members = new ArrayList<>(to - from);
    Game game = null;
    for (int row = from; row < to; row++) {
      GameRows own = rows.game(row);
      if (game == null || !own.equals(rows.game(row - 1))) {
        game = own.scoredForRow(rows);
      }
      members.add(game.members().get(own.indexOf(row)));
      own.countRow();
    }
    return members;
  }

  boolean has(String column) {
    return table.has(column);
  }

  /** The parameters that are set in any game. */
  Set<String> parameters() {
    return rules.all().stream()
        .flatMap(own -> own.setting().parameters().keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private GameRows take(Row row) {
    RowRules.Rules own = rules.of(row);
    Game.Key key = new Game.Key(part(row, "session"), part(row, "round"), part(row, "group"));
    GameRows game =
        rows.size() > 0 && rows.game(rows.size() - 1).key.equals(key)
            ? rows.game(rows.size() - 1)
            : games.computeIfAbsent(key, unused -> new GameRows(key, own));
    if (!game.rules.equals(own)) {
      throw row.fault(
          differing(game.rules, own),
          "it differs from row "
              + rows.number(game.rows().get(0))
              + " of the same game. Tell games apart by session, round or group.");
    }

    Street street = own.setting().street();
    Optional<Interval> report = interval(row, reportLow, reportHigh, street);
    Interval known =
        interval(row, "known_low", "known_high", street)
            .or(() -> report)
            .orElseThrow(
                () ->
                    row.fault(
                        reportLow,
                        "it is empty. A player with no report needs known_low and known_high."));
    Optional<Location> location = place(row, "location", street);
    if (location.isPresent() && !known.contains(location.get())) {
      throw row.fault(
          "location",
          location.get()
              + " is outside the known interval, "
              + known
              + "."
              + (table.has("known_low")
                  ? ""
                  : " If the report is a lie, add known_low and known_high."));
    }
    rows.add(
        game, row.number(), row.text("player"), known, report.orElse(null), location.orElse(null));
    return game;
  }

  private static String differing(RowRules.Rules game, RowRules.Rules own) {
    Street street = game.setting().street();
    if (!game.mechanism().equals(own.mechanism())) {
      return "mechanism";
    }
    if (!street.equals(own.setting().street())) {
      return street.length().equals(own.setting().street().length()) ? "delta" : "length";
    }
    return game.mechanism().parameters().stream()
        .map(Parameter::name)
        .filter(name -> !game.setting().parameter(name).equals(own.setting().parameter(name)))
        .findFirst()
        .orElse("draw");
  }

  /**
   * Merged cells leave blanks under a round's number, which would silently make a game of their
   * own.
   */
  private String part(Row row, String column) {
    String text = row.text(column);
    if (rows.size() > 0 && table.has(column)) {
      Game.Key first = rows.game(0).key;
      String above =
          column.equals("session")
              ? first.session()
              : column.equals("round") ? first.round() : first.group();
      if (text.isEmpty() != above.isEmpty()) {
        throw row.fault(
            column, "it is filled in on some rows and empty on others. Fill it in on every row.");
      }
    }
    // pandas writes round 1 as 1.0, and such rows may stand beside others that say 1.
    Matcher whole =
        text.endsWith("0") && (text.contains(".") || text.contains(","))
            ? WHOLE_WITH_PLACES.matcher(text)
            : null;
    return whole != null && whole.matches() ? whole.group(1) : text;
  }

  private static Optional<Interval> interval(
      Row row, String lowColumn, String highColumn, Street street) {
    Optional<Location> low = place(row, lowColumn, street);
    Optional<Location> high = place(row, highColumn, street);
    if (low.isEmpty() != high.isEmpty()) {
      throw row.fault(
          low.isEmpty() ? lowColumn : highColumn,
          "it is empty, but the other end is not. For a point, write the same number twice.");
    }
    if (low.isEmpty() || high.isEmpty()) {
      return Optional.empty();
    }
    if (low.get().compareTo(high.get()) > 0) {
      throw row.fault(
          lowColumn,
          low.get() + " is above " + highColumn + ", " + high.get() + ". The low end comes first.");
    }
    Interval interval = new Interval(low.get(), high.get());
    street
        .faultOf(interval)
        .ifPresent(
            fault -> {
              throw row.fault(
                  interval.low().millionths() < 0 ? lowColumn : highColumn,
                  fault + " Correct it, or give the right --length and --delta.");
            });
    return Optional.of(interval);
  }

  private static Optional<Location> place(Row row, String column, Street street) {
    long millionths = row.millionths(column, street.length().millionths());
    return millionths == Row.NO_NUMBER ? Optional.empty() : Optional.of(new Location(millionths));
  }
}
