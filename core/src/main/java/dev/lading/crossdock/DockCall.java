package dev.lading.crossdock;

import java.util.List;

/**
 * A vehicle's call at the dock. In a plan read from a file, a time that the file does not state is NaN.
 *
 * @param unload the orders that it brings for other vehicles
 * @param unloaded when that is done
 * @param reload the orders that it takes over from others
 */
public record DockCall(double arrive, List<String> unload, double unloaded, List<String> reload, double leave) {
    public DockCall {
        unload = List.copyOf(unload);
        reload = List.copyOf(reload);
    }
}
