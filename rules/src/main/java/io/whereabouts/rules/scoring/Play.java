package io.whereabouts.rules.scoring;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import org.jspecify.annotations.Nullable;

/** One player's part in a round. The report is null if none came in time. */
public record Play(Interval known, Location location, @Nullable Interval report) {}
