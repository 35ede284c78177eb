/** Games that are played many at a time, with no session or log, for agents to learn from. */
@NullMarked
package io.whereabouts.engine.training;

import org.jspecify.annotations.NullMarked;
