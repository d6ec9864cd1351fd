/** The HTTP API and the web app, with the jobs that they run and keep. */
@Internal
@NullMarked
package dev.lading.app.serve;

import dev.lading.Internal;
import org.jspecify.annotations.NullMarked;
