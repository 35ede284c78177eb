/** Commands for a tournament's organiser and its entrants. */
@NullMarked
package io.whereabouts.cli.tournament;

import org.jspecify.annotations.NullMarked;
