/** Reads a session file into a plan, with every default filled in. */
@NullMarked
package io.whereabouts.engine.plan;

import org.jspecify.annotations.NullMarked;
