/**
 * A study's screens as one printable document. The engine plays an example session, and the browser
 * app's own code draws what its subjects are sent.
 */
@NullMarked
package io.whereabouts.cli.materials;

import org.jspecify.annotations.NullMarked;
