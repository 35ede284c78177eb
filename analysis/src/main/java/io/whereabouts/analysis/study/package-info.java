/** The paper's Table 1, measured by search. */
@NullMarked
package io.whereabouts.analysis.study;

import org.jspecify.annotations.NullMarked;
