/** Vans that deliver, and installers that follow them. */
@NullMarked
package dev.lading.delivery;

import org.jspecify.annotations.NullMarked;
