/** Estimates and tests on independent observations. It knows nothing of the game. */
@NullMarked
package io.whereabouts.analysis.statistics;

import org.jspecify.annotations.NullMarked;
