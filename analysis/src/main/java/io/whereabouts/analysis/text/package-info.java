/** Results as sentences and as JSON, for several commands. */
@NullMarked
package io.whereabouts.analysis.text;

import org.jspecify.annotations.NullMarked;
