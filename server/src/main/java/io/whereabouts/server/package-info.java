/** Puts a server together. Nothing in this module is public API. */
@NullMarked
package io.whereabouts.server;

import org.jspecify.annotations.NullMarked;
