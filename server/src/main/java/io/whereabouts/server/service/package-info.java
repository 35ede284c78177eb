/** The gRPC services. They are written against plain grpc-java and never block. */
@NullMarked
package io.whereabouts.server.service;

import org.jspecify.annotations.NullMarked;
