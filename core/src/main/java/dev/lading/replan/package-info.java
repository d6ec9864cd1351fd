/** Replanning from an earlier plan: what is to stay, what a change costs, and what has changed. */
@Internal
@NullMarked
package dev.lading.replan;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
