/** Commands for studying mechanisms without a server. */
@NullMarked
package io.whereabouts.cli.researcher;

import org.jspecify.annotations.NullMarked;
