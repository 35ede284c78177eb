/** An example of a mechanism of your own. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
