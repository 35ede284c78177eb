/**
 * Reads YAML as people type it. Each key is declared once, as a {@link
 * io.whereabouts.tables.yaml.Key}, and its reading, its JSON Schema and its row in the manual
 * follow from that.
 */
@NullMarked
package io.whereabouts.tables.yaml;

import org.jspecify.annotations.NullMarked;
