/**
 * Language models as players: the screens that they read, the endpoint that answers for them, and
 * the transcript from which they can be replayed.
 */
@NullMarked
package io.whereabouts.cli.model;

import org.jspecify.annotations.NullMarked;
