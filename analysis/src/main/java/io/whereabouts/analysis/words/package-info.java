/** Puts rules, witnesses and audits into sentences and JSON. */
@NullMarked
package io.whereabouts.analysis.words;

import org.jspecify.annotations.NullMarked;
