/**
 * Grades the students of a class or of homework, and writes the grades into a teacher's gradebook.
 */
@NullMarked
package io.whereabouts.analysis.grades;

import org.jspecify.annotations.NullMarked;
