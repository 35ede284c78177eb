package io.whereabouts.engine;

import io.whereabouts.proto.log.v1.Event;
import org.jspecify.annotations.Nullable;

/**
 * An event of the log, and what is stored apart from it.
 *
 * @param identity the player's if the event is a joining or a renaming, unless it has been erased
 */
public record Entry(Event event, @Nullable Identity identity) {}
