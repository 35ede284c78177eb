/** Decides which matching groups are set against which, and tests each measure. */
@NullMarked
package io.whereabouts.analysis.compare;

import org.jspecify.annotations.NullMarked;
