package io.whereabouts.rules.deal;

import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;

/** What one player is dealt: the interval that they see, and their location inside it. */
public record Deal(Interval known, Location location) {}
