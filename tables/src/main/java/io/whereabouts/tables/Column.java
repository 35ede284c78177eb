package io.whereabouts.tables;

import java.util.function.Function;

/** A column of a table that is written: its header, its meaning, and its cell for each row. */
public record Column<R>(String name, String meaning, Kind kind, Function<R, String> cell) {
  /** What a column's cells hold. An empty cell means that the value is missing. */
  public enum Kind {
    /** Plain decimals with a point. */
    NUMBER,
    /** Anything, perhaps typed by a user. */
    TEXT
  }

  /** A column of plain decimals. */
  public static <R> Column<R> number(String name, String meaning, Function<R, String> cell) {
    return new Column<>(name, meaning, Kind.NUMBER, cell);
  }

  /** A column of text. */
  public static <R> Column<R> text(String name, String meaning, Function<R, String> cell) {
    return new Column<>(name, meaning, Kind.TEXT, cell);
  }
}
