/** The papers' metaheuristics, each written once over an encoding. They know no planner, and nothing of Lading's own search. */
@Internal
@NullMarked
package dev.lading.classic;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
