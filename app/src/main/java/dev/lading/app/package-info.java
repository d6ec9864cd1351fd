/** The {@code lading} command. Its flags and exit codes are the promise; its classes are not. */
@Internal
@NullMarked
package dev.lading.app;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
