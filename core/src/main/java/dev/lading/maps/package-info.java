/** Real roads and sea lanes, which fill a problem's travel table as it is read. Their libraries load only when they are asked for. */
@Internal
@NullMarked
package dev.lading.maps;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
