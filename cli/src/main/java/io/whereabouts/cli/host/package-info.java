/** Commands for a teacher or an experimenter, who hosts sessions. */
@NullMarked
package io.whereabouts.cli.host;

import org.jspecify.annotations.NullMarked;
