/** Reads and writes workbooks. Its libraries are loaded only when one is met. */
@Internal
@NullMarked
package dev.lading.workbook;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
