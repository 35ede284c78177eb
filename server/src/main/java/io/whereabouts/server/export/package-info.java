/**
 * Turns a log into the tables that users take away. It needs no mechanism, only what was stored.
 */
@NullMarked
package io.whereabouts.server.export;

import org.jspecify.annotations.NullMarked;
