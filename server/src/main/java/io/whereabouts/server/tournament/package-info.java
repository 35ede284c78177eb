/**
 * Tournaments between strategies: who meets whom on which deals, the statistics, and the report.
 */
@NullMarked
package io.whereabouts.server.tournament;

import org.jspecify.annotations.NullMarked;
