/**
 * A session as a pure state machine over its log. Nothing here reads a clock, draws an unseeded
 * number or does any I/O, and nothing is safe for use by two threads at once.
 */
@NullMarked
package io.whereabouts.server.session;

import org.jspecify.annotations.NullMarked;
