/** Cross-docking for profit: which orders to buy, the tours that fetch and deliver them, and what changes vehicles at the dock. */
@NullMarked
package dev.lading.crossdock;

import org.jspecify.annotations.NullMarked;
