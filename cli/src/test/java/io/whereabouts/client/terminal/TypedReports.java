package io.whereabouts.client.terminal;

/** Lets the fuzzer reach a parser that is not public. */
public final class TypedReports {
  private TypedReports() {}

  public static void parse(String line) {
    TypedReport.parse(line, 10);
  }
}
