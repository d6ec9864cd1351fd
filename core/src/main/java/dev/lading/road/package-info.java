/** Depots, vehicles, orders and routes, as all road planners have them. */
@NullMarked
package dev.lading.road;

import org.jspecify.annotations.NullMarked;
