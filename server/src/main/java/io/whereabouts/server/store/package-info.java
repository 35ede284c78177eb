/** Keeps the sessions' logs, and the names that stand apart from them, on disk. */
@NullMarked
package io.whereabouts.server.store;

import org.jspecify.annotations.NullMarked;
