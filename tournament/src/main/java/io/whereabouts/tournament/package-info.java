/** A tournament in its folder, and its report. */
@NullMarked
package io.whereabouts.tournament;

import org.jspecify.annotations.NullMarked;
