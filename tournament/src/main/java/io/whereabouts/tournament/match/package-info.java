/** Schedules matches, plays them and records their results. */
@NullMarked
package io.whereabouts.tournament.match;

import org.jspecify.annotations.NullMarked;
