/** Reports: one HTML file with tables and SVG pictures, without scripts or anything from outside. */
@Internal
@NullMarked
package dev.lading.report;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
