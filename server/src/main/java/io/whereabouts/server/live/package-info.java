/** Runs sessions in real time: their queues, timers and watchers. */
@NullMarked
package io.whereabouts.server.live;

import org.jspecify.annotations.NullMarked;
