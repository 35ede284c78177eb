/** Simulates a study before it is run, to tell how many matching groups it needs. */
@NullMarked
package io.whereabouts.analysis.power;

import org.jspecify.annotations.NullMarked;
