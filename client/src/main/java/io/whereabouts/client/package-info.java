/** The Java client: plays or hosts sessions over gRPC, and retries and reconnects by itself. */
@NullMarked
package io.whereabouts.client;

import org.jspecify.annotations.NullMarked;
