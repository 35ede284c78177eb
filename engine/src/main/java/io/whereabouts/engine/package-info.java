/**
 * A session as a pure state machine over its log. Nothing in this module starts a thread, reads a
 * clock, draws an unseeded number or opens a socket or database, and nothing is safe for use by two
 * threads at once. This package has the types that all the others share.
 */
@NullMarked
package io.whereabouts.engine;

import org.jspecify.annotations.NullMarked;
