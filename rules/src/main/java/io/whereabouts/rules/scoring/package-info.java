/** Places the facility for one group and works out every score. */
@NullMarked
package io.whereabouts.rules.scoring;

import org.jspecify.annotations.NullMarked;
