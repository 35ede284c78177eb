/** A paid study: consent, the quiz, matching groups, dropouts and payment. */
@NullMarked
package io.whereabouts.engine.experiment;

import org.jspecify.annotations.NullMarked;
