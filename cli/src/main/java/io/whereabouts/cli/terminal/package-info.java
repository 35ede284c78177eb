/** Tables and progress bars for a terminal, and opening a browser. */
@NullMarked
package io.whereabouts.cli.terminal;

import org.jspecify.annotations.NullMarked;
