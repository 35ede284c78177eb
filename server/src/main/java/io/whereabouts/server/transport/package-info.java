/** The port: HTTP, TLS, limits on uploads, and the files of the browser app. */
@NullMarked
package io.whereabouts.server.transport;

import org.jspecify.annotations.NullMarked;
