/**
 * The entry point, and what all commands share. The commands are in a package for each kind of
 * user.
 */
@NullMarked
package io.whereabouts.cli;

import org.jspecify.annotations.NullMarked;
