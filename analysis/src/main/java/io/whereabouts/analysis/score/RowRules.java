package io.whereabouts.analysis.score;

import io.whereabouts.analysis.text.Phrases;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Street;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.read.Row;
import io.whereabouts.tables.read.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Works out each row's mechanism and setting from the flags, the columns and the defaults. */
final class RowRules {
  private static final String DEFAULT_MECHANISM = "equispaced-median";

  /** The draw is from 1, or 0 if there is no lottery or the mean over its draws is wanted. */
  record Rules(Mechanism mechanism, Setting setting, int draw, int draws) {
    boolean isMean() {
      return draw == 0 && draws > 1;
    }
  }

  /** What was assumed, by column. */
  final Map<String, String> assumed = new LinkedHashMap<>();

  private final Table table;
  private final Mechanisms mechanisms;
  private final FlagOverrides flags;
  private final List<String> columns;

  /** By the cells that they were read from, so that a million rows share one. */
  private final Map<List<String>, Rules> read = new LinkedHashMap<>();

  RowRules(Table table, Mechanisms mechanisms, FlagOverrides flags) {
    this.table = table;
    this.mechanisms = mechanisms;
    this.flags = flags;
    columns = columns(mechanisms).stream().filter(table::has).toList();
  }

  static List<String> columns(Mechanisms mechanisms) {
    return Stream.concat(
            Stream.of("mechanism", "length", "delta", "draw"), mechanisms.parameterNames().stream())
        .distinct()
        .toList();
  }

  Rules of(Row row) {
    List<String> cells = new ArrayList<>(columns.size());
    columns.forEach(column -> cells.add(row.text(column)));
    return read.computeIfAbsent(cells, unused -> parse(row));
  }

  /** Those of all the rows so far. */
  Collection<Rules> all() {
    return read.values();
  }

  private Rules parse(Row row) {
    Mechanism mechanism = flags.mechanism().orElseGet(() -> mechanism(row));
    Exact length =
        number(row, "length", Street.MAX_LENGTH)
            .orElseGet(() -> assume(row, "length", Exact.of(100)));
    Exact delta =
        number(row, "delta", length)
            .orElseGet(() -> assume(row, "delta", Exact.ofMillionths(length.millionths() / 10)));
    Map<String, Exact> parameters = new TreeMap<>();
    mechanism
        .parameters()
        .forEach(
            parameter ->
                number(row, parameter.name(), length)
                    .ifPresent(value -> parameters.put(parameter.name(), value)));
    String blamed = "length";
    try {
      Street bare = new Street(length, Exact.ZERO);
      blamed = "delta";
      Setting setting = new Setting(new Street(bare.length(), delta), parameters);
      blamed = parameters.keySet().stream().findFirst().orElse("mechanism");
      mechanism.check(setting);
      return new Rules(mechanism, setting, draw(row, mechanism, setting), mechanism.draws(setting));
    } catch (IllegalArgumentException e) {
      throw flags.numbers().containsKey(blamed) || !table.has(blamed)
          ? new BadFileException(String.valueOf(e.getMessage()))
          : row.fault(blamed, String.valueOf(e.getMessage()));
    }
  }

  /** Where there is no lottery the column is not read, since it may mean something else. */
  private int draw(Row row, Mechanism mechanism, Setting setting) {
    int draws = mechanism.draws(setting);
    if (draws == 1) {
      return 0;
    }
    String allowed =
        "%s has the draws 1 to %d. Give one of them, or ".formatted(mechanism.name(), draws);
    if (flags.draw().isPresent()) {
      if (flags.draw().getAsInt() > draws) {
        throw new BadFileException(allowed + "--draw mean.");
      }
      return flags.draw().getAsInt();
    }
    Exact draw = row.decimal("draw", BigDecimal.valueOf(draws)).map(Exact::of).orElse(null);
    if (draw == null) {
      return 0;
    }
    if (!draw.equals(Exact.of(draw.floor())) || draw.floor() < 1 || draw.floor() > draws) {
      throw row.fault(
          "draw",
          "there is no draw " + draw + ". " + allowed + "leave it empty for the mean over them.");
    }
    return (int) draw.floor();
  }

  private Mechanism mechanism(Row row) {
    String name =
        row.text("mechanism").isEmpty()
            ? assume(row, "mechanism", DEFAULT_MECHANISM)
            : row.text("mechanism");
    return Spelling.match(name, mechanisms.names())
        .flatMap(mechanisms::find)
        .orElseThrow(() -> row.fault("mechanism", Phrases.noSuchMechanism(name, mechanisms)));
  }

  private Optional<Exact> number(Row row, String column, Exact most) {
    return Optional.ofNullable(flags.numbers().get(column))
        .or(() -> row.decimal(column, most.rounded(0)).map(Exact::of));
  }

  private <T> T assume(Row row, String column, T value) {
    if (table.has(column)) {
      throw row.fault(column, "it is empty. Fill it in on every row, or give --" + column + ".");
    }
    assumed.putIfAbsent(column, value.toString());
    return value;
  }
}
