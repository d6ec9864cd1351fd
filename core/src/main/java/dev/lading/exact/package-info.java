/** A thin layer on OR-Tools: models in real numbers, their solution without unsafe rounding, and proofs. */
@Internal
@NullMarked
package dev.lading.exact;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
