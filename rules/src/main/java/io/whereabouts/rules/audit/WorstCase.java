package io.whereabouts.rules.audit;

import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.List;

/** Honest reports, and the excess that they lead to under one objective. */
public record WorstCase(
    List<Interval> intervals, Exact facility, Exact minimaxLocation, Exact excess) {}
