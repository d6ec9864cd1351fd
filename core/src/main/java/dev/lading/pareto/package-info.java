/** Fronts of two objectives: the archive, AUGMECON2 and TOPSIS. */
@Internal
@NullMarked
package dev.lading.pareto;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
