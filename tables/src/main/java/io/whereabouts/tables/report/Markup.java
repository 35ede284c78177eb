package io.whereabouts.tables.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of HTML or SVG. Text can only get into one escaped. */
public final class Markup {
  private final String source;

  private Markup(String source) {
    this.source = source;
  }

  /**
   * A template from the program, with each %s filled by a piece of markup, a number, or escaped
   * text.
   */
  public static Markup of(String template, Object... values) {
    StringBuilder source = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int at = template.indexOf("%s", from);
      source.append(template, from, at).append(sourceOf(value));
      from = at + 2;
    }
    return new Markup(source.append(template, from, template.length()).toString());
  }

  /** The pieces, one after another. */
  public static Markup join(Stream<Markup> pieces) {
    return new Markup(pieces.map(Markup::toString).collect(Collectors.joining("\n")));
  }

  /** A number to four significant digits, or to its whole part if that is longer. */
  public static String brief(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return (Math.abs(value) >= 1000
            ? exact.setScale(0, RoundingMode.HALF_EVEN)
            : exact.round(new MathContext(4)))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String sourceOf(Object value) {
    if (value instanceof Markup markup) {
      return markup.source;
    }
    if (value instanceof Double number) {
      return brief(number);
    }
    return value
        .toString()
        .replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  @Override
  public String toString() {
    return source;
  }
}
