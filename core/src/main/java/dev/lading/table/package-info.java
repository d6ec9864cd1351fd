/** Cells, columns and messages; CSV and JSON. */
@Internal
@NullMarked
package dev.lading.table;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
