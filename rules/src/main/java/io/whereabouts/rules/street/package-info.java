/** The street and what lies on it, in exact numbers. */
@NullMarked
package io.whereabouts.rules.street;

import org.jspecify.annotations.NullMarked;
