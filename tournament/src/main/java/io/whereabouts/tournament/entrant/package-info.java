/** Runs entrants: built-in strategies, bots in jars, and programs that connect over gRPC. */
@NullMarked
package io.whereabouts.tournament.entrant;

import org.jspecify.annotations.NullMarked;
