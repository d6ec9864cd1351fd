/** The loop that every planner searches with: budget, annealing, threads and undo. */
@Internal
@NullMarked
package dev.lading.search;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
