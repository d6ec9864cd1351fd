/** Ruin and recreate for quays. */
@Internal
@NullMarked
package dev.lading.berths.search;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
