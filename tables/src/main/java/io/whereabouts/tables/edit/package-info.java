/** Changes cells of a user's text table, and leaves every other byte as it was. */
@NullMarked
package io.whereabouts.tables.edit;

import org.jspecify.annotations.NullMarked;
