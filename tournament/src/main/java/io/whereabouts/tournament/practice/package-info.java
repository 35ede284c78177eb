/** Practice matches, which remote entrants play before the day and which count for nothing. */
@NullMarked
package io.whereabouts.tournament.practice;

import org.jspecify.annotations.NullMarked;
