/**
 * Turns a log into the tables and reports that users take away. It needs no mechanism, only what
 * was stored.
 */
@NullMarked
package io.whereabouts.analysis.export;

import org.jspecify.annotations.NullMarked;
