/** The files that users bring and take away, however they were typed or saved. */
@NullMarked
package io.whereabouts.tables;

import org.jspecify.annotations.NullMarked;
