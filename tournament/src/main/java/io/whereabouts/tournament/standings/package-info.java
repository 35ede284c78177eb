/** Statistics of the recorded matches. */
@NullMarked
package io.whereabouts.tournament.standings;

import org.jspecify.annotations.NullMarked;
