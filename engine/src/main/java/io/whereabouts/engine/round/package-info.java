/**
 * Deal, report, place, score and reveal, which are the same in every kind of session. A kind of
 * session plugs in as a {@link io.whereabouts.engine.round.SessionFormat}.
 */
@NullMarked
package io.whereabouts.engine.round;

import org.jspecify.annotations.NullMarked;
