/** Puzzles: with every other report in sight, is there a lie that pays? */
@NullMarked
package io.whereabouts.rules.puzzle;

import org.jspecify.annotations.NullMarked;
