/** Reads session files, and turns a stored plan into the rules of each round. */
@NullMarked
package io.whereabouts.server.plan;

import org.jspecify.annotations.NullMarked;
