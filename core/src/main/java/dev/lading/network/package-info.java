/** Depot networks: which depots to open, which factory supplies each, and routes that hold in every scenario of traffic. */
@NullMarked
package dev.lading.network;

import org.jspecify.annotations.NullMarked;
