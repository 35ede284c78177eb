/** Plays strategies against a server, over the same API that people use. */
@NullMarked
package io.whereabouts.bots.remote;

import org.jspecify.annotations.NullMarked;
