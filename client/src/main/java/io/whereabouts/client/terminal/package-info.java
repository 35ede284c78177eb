/** The terminal player: draws the street, reads reports and shows each reveal. */
@NullMarked
package io.whereabouts.client.terminal;

import org.jspecify.annotations.NullMarked;
