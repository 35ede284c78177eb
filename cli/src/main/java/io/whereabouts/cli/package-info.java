/** The whereabouts command: flags, tables and exit codes. */
@NullMarked
package io.whereabouts.cli;

import org.jspecify.annotations.NullMarked;
