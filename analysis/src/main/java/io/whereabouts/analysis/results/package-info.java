/** Writes a study's results: its report, tables, figures and scripts. */
@NullMarked
package io.whereabouts.analysis.results;

import org.jspecify.annotations.NullMarked;
