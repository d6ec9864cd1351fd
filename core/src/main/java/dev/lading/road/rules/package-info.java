/** A road task's rules in real numbers, for the exact models, the papers' methods and plans to start from. */
@Internal
@NullMarked
package dev.lading.road.rules;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
