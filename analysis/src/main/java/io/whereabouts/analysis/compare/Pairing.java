package io.whereabouts.analysis.compare;

/** How the two sides of a comparison are related, which decides its tests. */
public enum Pairing {
  /** They are different matching groups. */
  NONE("independent_splits", "independent groups"),
  /** Each group is set against the other treatment's that was dealt alike. */
  COMMON_DEALS("sign_flips_common_deals", "sign flips, paired by common deals"),
  /** Each group is set against itself. */
  WITHIN_SUBJECTS("sign_flips_within_subjects", "sign flips, within subjects");

  private final String word;
  private final String title;

  Pairing(String word, String title) {
    this.word = word;
    this.title = title;
  }

  /** The test's name in comparisons.csv. */
  public String word() {
    return word;
  }

  /** Its name for a reader. */
  public String title() {
    return title;
  }
}
