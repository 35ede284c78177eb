/** Mechanisms, which turn reports into a facility, and the objectives that they are judged by. */
@NullMarked
package io.whereabouts.rules.mechanism;

import org.jspecify.annotations.NullMarked;
