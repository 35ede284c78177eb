/**
 * Lets several servers play from one PostgreSQL database: claims sessions, adopts those of a server
 * that has gone, and forwards calls to a session's owner.
 */
@NullMarked
package io.whereabouts.server.cluster;

import org.jspecify.annotations.NullMarked;
