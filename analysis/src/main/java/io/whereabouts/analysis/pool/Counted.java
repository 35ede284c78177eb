package io.whereabouts.analysis.pool;

/** Whose play the measures are taken over. */
public enum Counted {
  /** People, but for rehearsals. */
  PEOPLE,
  /** Whoever joined as a subject, as a simulation's bots do, but no bot that the server seated. */
  SUBJECTS,
  /** Every seat. */
  EVERYBODY
}
