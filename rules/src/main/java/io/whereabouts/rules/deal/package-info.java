/** Seeded draws, and the deals made from them. */
@NullMarked
package io.whereabouts.rules.deal;

import org.jspecify.annotations.NullMarked;
