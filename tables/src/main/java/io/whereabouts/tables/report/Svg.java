package io.whereabouts.tables.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * The frame and the colours that all charts share. Each is on white, so that it can be pasted
 * anywhere.
 */
public final class Svg {
  /** For text and axes. */
  public static final String INK = "#1c2330";

  /** For what matters less. */
  public static final String SOFT = "#667085";

  /** For rules. */
  public static final String FAINT = "#e4e7ec";

  /** Okabe and Ito's palette for colour-blind readers. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000000");

  private Svg() {}

  /** The colour for the series with this number, from 0. */
  public static String colour(int series) {
    return COLOURS.get(series % COLOURS.size());
  }

  /** A whole image, with a title at its top left. */
  public static Markup image(String title, int width, int height, Stream<Markup> content) {
    return Markup.of(
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" role="img" aria-label="%s" font-family="system-ui, sans-serif" font-size="12" fill="%s">
        <rect width="%s" height="%s" fill="#fff"/>
        <text x="12" y="22" font-size="13" font-weight="700">%s</text>
        %s
        </svg>
        """,
        width, height, title, INK, width, height, title, Markup.join(content));
  }

  /** Text, anchored at its start, middle or end. */
  public static Markup text(double x, double y, String anchor, String colour, Object text) {
    return Markup.of(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
        x, y, anchor, colour, text);
  }

  /** A straight line. */
  public static Markup line(
      double x1, double y1, double x2, double y2, String colour, double width) {
    return Markup.of(
        "<path d=\"M%s %sL%s %s\" stroke=\"%s\" stroke-width=\"%s\" stroke-linecap=\"round\"/>",
        x1, y1, x2, y2, colour, width);
  }

  /** A dot. */
  public static Markup dot(double x, double y, double radius, String colour) {
    return Markup.of("<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>", x, y, radius, colour);
  }
}
