package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Experiment;
import java.util.Locale;

/** What becomes of a matching group when a subject leaves it. */
public enum OnDropout {
  /** A bot takes their place. */
  BOT,
  /** Their place stays empty. */
  SHRINK,
  /** The group plays no more. */
  END;

  /** The choice in a stored design. */
  public static OnDropout of(Experiment design) {
    return valueOf(design.getOnDropout().toUpperCase(Locale.ROOT));
  }
}
