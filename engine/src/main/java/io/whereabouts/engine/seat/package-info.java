/** Who sits where: seats, their names and their tokens. */
@NullMarked
package io.whereabouts.engine.seat;

import org.jspecify.annotations.NullMarked;
