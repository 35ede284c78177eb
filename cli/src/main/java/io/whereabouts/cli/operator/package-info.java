/** Commands for whoever runs a server and looks after its data. */
@NullMarked
package io.whereabouts.cli.operator;

import org.jspecify.annotations.NullMarked;
