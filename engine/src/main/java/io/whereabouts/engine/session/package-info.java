/**
 * The engine's entry points: a session, the calls that players and hosts make on it, and
 * verification.
 */
@NullMarked
package io.whereabouts.engine.session;

import org.jspecify.annotations.NullMarked;
