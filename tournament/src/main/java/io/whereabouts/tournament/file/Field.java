package io.whereabouts.tournament.file;

import java.util.List;

/**
 * Whom the ranked matches are against.
 *
 * @param strategies under {@code LISTED}, built-in strategies in order of name; otherwise empty
 */
public record Field(Kind kind, List<String> strategies) {
  static final Field UNSET = new Field(Kind.BUILT_IN_ENTRANTS, List.of());

  /** What the file says. */
  public enum Kind {
    /** Nothing, so opponents are drawn from those entrants that are built-in strategies. */
    BUILT_IN_ENTRANTS,
    /** A list of strategies to draw them from. */
    LISTED,
    /** That the entrants play one another. */
    ENTRANTS
  }

  public boolean isEntrants() {
    return kind == Kind.ENTRANTS;
  }
}
