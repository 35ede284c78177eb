/** Reads the tables of a study's sessions, and reduces them to the means of matching groups. */
@NullMarked
package io.whereabouts.analysis.pool;

import org.jspecify.annotations.NullMarked;
