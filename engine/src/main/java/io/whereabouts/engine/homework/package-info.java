/**
 * Homework: each student plays against bots at their own pace, between an opening and a closing
 * time.
 */
@NullMarked
package io.whereabouts.engine.homework;

import org.jspecify.annotations.NullMarked;
