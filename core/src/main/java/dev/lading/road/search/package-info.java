/** Ruin and recreate for routes on the road. */
@Internal
@NullMarked
package dev.lading.road.search;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
