/** Self-contained HTML pages and SVG charts. */
@NullMarked
package io.whereabouts.tables.report;

import org.jspecify.annotations.NullMarked;
