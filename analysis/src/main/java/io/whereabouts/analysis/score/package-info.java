/** Scores a table of intervals, and writes the results in each form. */
@NullMarked
package io.whereabouts.analysis.score;

import org.jspecify.annotations.NullMarked;
