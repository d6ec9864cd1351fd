/** Many runs, and the tables that are made of them: compare, sweep, tune, best, and the papers' own experiments. */
@Internal
@NullMarked
package dev.lading.study;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
