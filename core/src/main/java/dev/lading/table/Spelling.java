package dev.lading.table;

import java.util.List;
import java.util.Optional;

/** The settings that settle how a problem's text is read. They are not part of the problem. */
record Spelling(DecimalMark mark, DateOrder order) {
    static final String ENCODING = "encoding";
    static final String DECIMAL_MARK = "decimal_mark";
    static final String DATE_ORDER = "date_order";
    static final List<String> NAMES = List.of(ENCODING, DECIMAL_MARK, DATE_ORDER);

    static Spelling of(Source source, Messages messages) {
        return new Spelling(
                choice(source, DECIMAL_MARK, List.of(DecimalMark.POINT, DecimalMark.COMMA), messages)
                        .orElse(DecimalMark.UNKNOWN),
                choice(source, DATE_ORDER, List.of(DateOrder.DMY, DateOrder.MDY), messages)
                        .orElse(DateOrder.UNKNOWN));
    }

    private static <E extends Enum<E>> Optional<E> choice(
            Source source, String name, List<E> choices, Messages messages) {
        return source.setting(name).flatMap(setting -> {
            Optional<E> found = choices.stream()
                    .filter(choice -> Names.of(choice).equals(Names.key(setting.value())))
                    .findFirst();
            if (found.isEmpty()) {
                messages.error(
                        source.settingsSource(),
                        setting.row(),
                        name,
                        Names.quoted(setting.value()) + " is not known; write "
                                + Names.alternatives(
                                        choices.stream().map(Names::of).toList()));
            }
            return found;
        });
    }
}
