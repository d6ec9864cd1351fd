/** The library: read a {@link dev.lading.Problem}, solve it, check and write its {@link dev.lading.Plan}. Start at
 * {@link dev.lading.Lading}. What is public is a promise, unless it or its package is marked {@link
 * dev.lading.Internal}. */
@NullMarked
package dev.lading;

import org.jspecify.annotations.NullMarked;
