/** Has Java compile the paths of a round before a class needs them. */
@NullMarked
package io.whereabouts.cli.warmup;

import org.jspecify.annotations.NullMarked;
