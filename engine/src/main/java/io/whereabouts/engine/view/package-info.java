/** What each kind of watcher may see. */
@NullMarked
package io.whereabouts.engine.view;

import org.jspecify.annotations.NullMarked;
