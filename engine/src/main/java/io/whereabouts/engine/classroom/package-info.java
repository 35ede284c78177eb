/** A class: open joining, everybody in step, and standings. */
@NullMarked
package io.whereabouts.engine.classroom;

import org.jspecify.annotations.NullMarked;
