/** The gRPC services on which programs play and spectators follow the standings. */
@NullMarked
package io.whereabouts.tournament.service;

import org.jspecify.annotations.NullMarked;
