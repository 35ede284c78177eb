/** Searches any mechanism for profitable lies and for its worst excess. */
@NullMarked
package io.whereabouts.rules.audit;

import org.jspecify.annotations.NullMarked;
