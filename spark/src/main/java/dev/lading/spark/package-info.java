/** The command's studies, on a Spark cluster. */
@Internal
@NullMarked
package dev.lading.spark;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
