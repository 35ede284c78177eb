/**
 * What the sessions of one study share: who has taken part, and how many groups each treatment has.
 */
@NullMarked
package io.whereabouts.engine.study;

import org.jspecify.annotations.NullMarked;
