/** Benchmarks: runs solvers as commands, re-costs their plans, and prints gaps. Never shipped. */
@Internal
@NullMarked
package dev.lading.bench;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
