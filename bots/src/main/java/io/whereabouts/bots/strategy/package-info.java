/** Strategies: what a bot reports, given all that its player may know. */
@NullMarked
package io.whereabouts.bots.strategy;

import org.jspecify.annotations.NullMarked;
