package io.whereabouts.analysis.compare;

import io.whereabouts.analysis.pool.Measure;
import java.util.List;
import java.util.Locale;

/** What a comparison asks. */
public enum Question {
  /** Do two treatments differ, over all paid rounds? */
  TREATMENTS,
  /** Do they differ under one of the mechanisms that both have? */
  TREATMENTS_BY_MECHANISM,
  /** Do the same subjects play differently under two mechanisms? */
  MECHANISMS,
  /** Do they in one treatment? */
  MECHANISMS_BY_TREATMENT,
  /** Do groups that began with different mechanisms differ in that first block? */
  FIRST_BLOCK,
  /** Is a mechanism played differently when it comes first? */
  ORDER,
  /** Do more subjects stop playing in one treatment? */
  ATTRITION;

  /** Its name in comparisons.csv. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The measures that it is asked of. */
  public List<Measure> measures() {
    return this == ATTRITION ? Measure.OF_ATTRITION : Measure.OF_PLAY;
  }
}
