/** Voyages: which cargoes own ships carry, in what amounts and by which route, and what goes to the charter market. */
@NullMarked
package dev.lading.voyages;

import org.jspecify.annotations.NullMarked;
