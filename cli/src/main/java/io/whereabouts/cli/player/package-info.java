/** Commands for playing in a session, by hand or with bots. */
@NullMarked
package io.whereabouts.cli.player;

import org.jspecify.annotations.NullMarked;
