package dev.lading.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Settles each numeric column's decimal mark from its own cells, or else from the rest of its table. */
final class DecimalMarks {
    private final Sheet sheet;
    private final TableSpec table;
    private final DecimalMark stated;
    private final Sheet.Line header;
    private final List<Sheet.Line> body;

    DecimalMarks(Sheet sheet, TableSpec table, DecimalMark stated) {
        this.stated = stated;
        this.sheet = sheet;
        this.table = table;
        header = sheet.header();
        body = sheet.body();
    }

    DecimalMark of(int index, CellType<?> type, Messages messages) {
        if (sheet.mark() == DecimalMark.POINT) {
            return sheet.mark();
        }
        if (stated != DecimalMark.UNKNOWN) {
            return stated;
        }
        Optional<Sheet.Line> doubtful = body.stream()
                .filter(line -> DecimalMark.couldBeEither(line.cell(index)))
                .findFirst();
        if (doubtful.isEmpty()) {
            return DecimalMark.UNKNOWN;
        }
        String cell = doubtful.get().cell(index);
        if (!allows(type, DecimalMark.asThousands(cell))) {
            return cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        }
        Set<DecimalMark> shown = shownBy(index);
        if (shown.isEmpty()) {
            for (int other = 0; other < header.cells().size(); other++) {
                if (table.column(header.cell(other))
                        .filter(column -> column.type().numeric())
                        .isPresent()) {
                    shown.addAll(shownBy(other));
                }
            }
        }
        if (shown.size() > 1) {
            messages.error(
                    sheet.source(),
                    doubtful.get().number(),
                    header.cell(index),
                    Names.quoted(cell)
                            + " is unclear, because the table has both decimal points and decimal commas; use one kind, or set decimal_mark");
            return DecimalMark.POINT;
        }
        return shown.isEmpty() ? sheet.mark() : shown.iterator().next();
    }

    /** A latitude of 52,108 cannot be in thousands. */
    private static <T> boolean allows(CellType<T> type, String number) {
        try {
            type.check(type.parse(number, DecimalMark.POINT));
            return true;
        } catch (BadCell outOfRange) {
            return false;
        }
    }

    private Set<DecimalMark> shownBy(int index) {
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        body.forEach(line -> shown.add(DecimalMark.shownBy(line.cell(index))));
        shown.remove(DecimalMark.UNKNOWN);
        return shown;
    }
}
