/** Berths: where and when each vessel lies at the quay, and which transfers go directly from ship to ship. */
@NullMarked
package dev.lading.berths;

import org.jspecify.annotations.NullMarked;
