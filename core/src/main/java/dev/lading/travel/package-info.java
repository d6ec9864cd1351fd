/** Distances and times between places. */
@Internal
@NullMarked
package dev.lading.travel;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
