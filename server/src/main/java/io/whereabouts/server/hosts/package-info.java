/**
 * Several hosts on one server: their keys and limits, whose each session is, the record of exports
 * and erasures, and retention. The store is asked each time, so servers that share it agree.
 */
@NullMarked
package io.whereabouts.server.hosts;

import org.jspecify.annotations.NullMarked;
