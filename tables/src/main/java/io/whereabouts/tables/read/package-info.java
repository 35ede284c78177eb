/** The one reader of the tables that users bring: CSV, TSV and xlsx, however they were saved. */
@NullMarked
package io.whereabouts.tables.read;

import org.jspecify.annotations.NullMarked;
