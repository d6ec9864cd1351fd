/** The exact model and the cheap bound of all three road planners. */
@Internal
@NullMarked
package dev.lading.road.exact;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
