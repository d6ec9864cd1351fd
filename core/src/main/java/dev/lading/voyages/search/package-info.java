/** Ruin and recreate for ships, with cargoes that may be split. */
@Internal
@NullMarked
package dev.lading.voyages.search;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
