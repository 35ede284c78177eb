/** An experiment's comprehension quiz, and the solved questions that its instructions show. */
@NullMarked
package io.whereabouts.engine.quiz;

import org.jspecify.annotations.NullMarked;
