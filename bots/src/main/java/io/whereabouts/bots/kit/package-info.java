/** Turns the messages of the player API into what a strategy is given, and back. */
@NullMarked
package io.whereabouts.bots.kit;

import org.jspecify.annotations.NullMarked;
