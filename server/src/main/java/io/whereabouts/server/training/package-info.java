/** Keeps callers' batches of training games in memory, within limits. */
@NullMarked
package io.whereabouts.server.training;

import org.jspecify.annotations.NullMarked;
