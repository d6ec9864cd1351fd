/** The VRPLIB file format. */
@Internal
@NullMarked
package dev.lading.road.vrplib;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
