package dev.lading.exact;

import com.google.ortools.Loader;
import java.util.Optional;

/** OR-Tools' native code, which is loaded only when a model is to be solved. */
final class NativeLibrary {
    private static final Optional<String> FAULT = load();

    private NativeLibrary() {}

    /** Why it cannot be loaded; empty once it is. */
    static Optional<String> fault() {
        return FAULT;
    }

    private static Optional<String> load() {
        try {
            Loader.loadNativeLibraries();
            // The loader keeps some of its failures to itself, so only a call shows whether it worked.
            com.google.ortools.init.OrToolsVersion.getMajorNumber();
            return Optional.empty();
        } catch (LinkageError | RuntimeException e) {
            return Optional.of(
                    "the native library of OR-Tools cannot be loaded on " + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch") + " (" + e
                            + "); it needs its jar for this system, and a temporary folder "
                            + "from which programs may run");
        }
    }
}
