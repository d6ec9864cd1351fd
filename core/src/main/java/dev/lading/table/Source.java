package dev.lading.table;

import java.util.List;
import java.util.Optional;

/**
 * A whole problem as text, before any planner has looked at it.
 *
 * @param name how messages name the input
 * @param settingsSource how they name its settings
 */
public record Source(String name, String settingsSource, List<Setting> settings, List<Sheet> sheets) {
    /** One setting, and its row if it has one. */
    public record Setting(String name, String value, int row) {}

    public Optional<Setting> setting(String name) {
        return settings.stream()
                .filter(setting -> Names.key(setting.name()).equals(name)
                        && !setting.value().isEmpty())
                .findFirst();
    }
}
