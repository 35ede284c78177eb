/** The benchmarks: a light load generator, the bare transport, and what is measured with them. */
@NullMarked
package io.whereabouts.bench;

import org.jspecify.annotations.NullMarked;
