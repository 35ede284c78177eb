/** Reads a tournament file, with every default filled in. */
@NullMarked
package io.whereabouts.tournament.file;

import org.jspecify.annotations.NullMarked;
